// The default-groups RFC, the end of "`default` specialization groups".
#![feature(assoc_default_groups)]
trait Vehicle { fn park(); }
impl Vehicle for u8 {
    default { fn park() {} } //~ ERROR E0658
}
