//go:build !cgo

package native

// The compiler quotes this in its error, where it would otherwise say only that the package has no files.
const _ int = "graft needs cgo: set CGO_ENABLED=1, and install a C compiler, pkg-config and libgraft"
