// A crate that is not among the dependencies.

extern crate no_such_crate; //~ ERROR E0463
