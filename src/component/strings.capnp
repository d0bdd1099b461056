# What the parts of a model file share. pipeline/model.capnp gives the rules for all the schemas.
@0x8f979ef2c297dddf;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct Strings {
  bytes @0 :List(UInt8);  # UTF-8
  starts @1 :List(Int32);
}
