// An import hides what a glob brings, also from those who import the module in turn.
mod user {
    use crate::shim::Lock;
    use crate::shim::Lock as Renamed;

    fn open(lock: Lock, renamed: Renamed, written: crate::shim::Lock) {
        let held = lock.hold(); //~ TYPE held: u8
        let again = (renamed.hold(), written.hold()); //~ TYPE again: (u8, u8)
        let made = (Lock::new().hold(), Lock { key: 0 }.hold()); //~ TYPE made: (u8, u8)
        let plain = crate::plain::Lock::new().hold(); //~ TYPE plain: char
    }
}

mod shim {
    pub use self::inner::*;
    pub mod inner {
        pub use crate::late::Lock;
        pub use crate::plain::*;
    }
}

mod late { pub use crate::later::Lock; }
mod later { pub use crate::fast::Lock; }

mod plain {
    pub struct Other;
    pub struct Lock {}
    impl Lock { pub fn new() -> Lock { Lock {} } pub fn hold(&self) -> char { 'a' } }
}
mod fast {
    pub struct Lock { pub key: u8 }
    impl Lock { pub fn new() -> Lock { Lock { key: 0 } } pub fn hold(&self) -> u8 { self.key } }
}
