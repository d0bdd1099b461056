# As R would, with the C library too if configure built it.
folder <- file.path(R_PACKAGE_DIR, paste0("libs", R_ARCH))
dir.create(folder, recursive = TRUE, showWarnings = FALSE)
files <- c(paste0("graft", SHLIB_EXT), "symbols.rds", "lib")
stopifnot(file.copy(files[file.exists(files)], folder, overwrite = TRUE, recursive = TRUE))
