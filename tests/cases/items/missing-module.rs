// A module whose file is not there.

mod no_such_module; //~ ERROR E0583
