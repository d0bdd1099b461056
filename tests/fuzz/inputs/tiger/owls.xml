<?xml version="1.0" encoding="UTF-8"?>
<corpus id="owls"><body>
<s id="s1"><graph root="s1_VROOT">
<terminals>
<t id="s1_1" word="M&#228;use" pos="NN"><secedge label="SB" idref="s1_501"/></t>
<t id="s1_2" word="hat" pos="VAFIN"/>
<t id="s1_3" word="(" pos="$("/>
<t id="s1_4" word="sie" pos="PPER"/>
<t id="s1_5" word="gejagt" pos="VVPP"/>
<t id="s1_6" word="." pos="$."/>
</terminals>
<nonterminals>
<nt id="s1_500" cat="VP"><edge label="OA" idref="s1_1"/><edge label="HD" idref="s1_5"/></nt>
<nt id="s1_501" cat="S"><edge label="OC" idref="s1_500"/><edge label="HD" idref="s1_2"/><edge label="SB" idref="s1_4"/></nt>
<nt id="s1_VROOT" cat="VROOT"><edge label="--" idref="s1_501"/><edge label="--" idref="s1_3"/></nt>
</nonterminals>
</graph></s>
</body></corpus>
