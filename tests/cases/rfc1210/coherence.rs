// RFC 1210, "Implications for coherence": to specialize is no way around the orphan rule.
//@ extern: deps/journal.rs
#![feature(specialization)]
struct Mine;
impl journal::Record for Mine { fn record(&self) {} } //~ DEF mine
impl journal::Record for char { fn record(&self) {} } //~ ERROR E0117
//> <Mine as journal::Record>::record => mine
//> <bool as journal::Record>::record => slowly
