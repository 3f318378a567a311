#![feature(assoc_default_groups)]

mod private {
    #[derive(Debug)]
    pub struct Token(pub u8);
    struct Secret;
    impl Iterator for Secret {
        type Item = Hidden;
        fn next(&mut self) -> Option<Hidden> { None }
    }
    struct Hidden;

    pub trait Issue {
        type Spare = Secret;
        default {
            type Out = Token;
            fn issue(&self, after: Option<Token>) -> Self::Out { Token(after.map_or(1, |it| it.0 + 1)) }
        }
    }
}

pub use private::Issue;
