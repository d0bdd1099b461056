# The weights of an encoder or a head.
@0xe8d900744f1e1dd8;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct Tensors {
  tensors @0 :List(Tensor);
}

struct Tensor {
  name @0 :Text;
  type @1 :Type;
  shape @2 :List(Int32);
  data @3 :Data;            # little-endian, with the last axis varying fastest
  scale @4 :Float32 = 1.0;  # turns a quantised value into a real one

  enum Type {
    float32 @0;
    int8 @1;
    uint32 @2;
  }
}
