// The default-groups RFC, "Motivation".
#![feature(assoc_default_groups)]

// "For associated type defaults": an impl from before `Options` and `launch_with` still holds.
trait Launch: Sized {
    type Options: Default = bool;
    type Running;
    fn launch() -> Self::Running { Self::launch_with(Default::default()) } //~ DEF provided
    fn launch_with(_: Self::Options) -> Self::Running { Self::launch() }
}
struct Old;
impl Launch for Old {
    type Running = u32;
    fn launch() -> u32 { 1 } //~ DEF old
}
struct New;
impl Launch for New {
    type Options = String;
    type Running = usize;
    fn launch_with(options: String) -> usize { options.len() }
}
fn launch() {
    let id = Old::launch_with(true); //~ TYPE id: u32
    Old::launch(); //~ RUNS old
    New::launch(); //~ RUNS provided
    New::launch_with(true); //~ ERROR E0308
}

// "For `default { .. }` groups": a method that returns the default type.
trait Builder: Sized {
    fn add(&mut self, part: u8);
    default {
        type Built = Option<Self>;
        fn build(self) -> Self::Built { Some(self) }
    }
}
impl Builder for Old { fn add(&mut self, _: u8) {} }
impl Builder for New {
    fn add(&mut self, _: u8) {}
    type Built = char;
    fn build(self) -> char { 'n' }
}
fn build() {
    let old = Old.build(); //~ TYPE old: Option<Old>
    let new = New.build(); //~ TYPE new: char
}
