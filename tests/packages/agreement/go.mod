module answers

go 1.19

require graft v0.0.0

replace graft => ../../../bindings/go
