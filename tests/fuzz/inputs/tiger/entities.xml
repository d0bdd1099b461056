<?xml version="1.0"?>
<!DOCTYPE corpus [
<!-- <!ENTITY ouml "o"> -->
<!ENTITY uuml "&#252;">
<!ENTITY name 'M&uuml;ller'>
<!ENTITY far SYSTEM "far.xml">
<!ENTITY self "&self;">
]>
<corpus><body><s><graph><terminals>
<t id="1" word="&name;" pos="NE"/>
<t id="2" word="A&B&amp;C" pos="NE"/>
<t id="3" word="&amp;lt;&#xE4;" pos="X"/>
</terminals></graph></s></body></corpus>
