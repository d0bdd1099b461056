module graft

go 1.19
