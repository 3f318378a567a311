// A group assumes a type only for its impl's own trait arguments. That is no reason to infer them.
#![feature(specialization, assoc_default_groups)]

trait Feed<Food> {
    type Out;
    fn feed(&self, food: Food) -> Self::Out;
}

struct Pet<T>(T);

impl<T> Feed<bool> for Pet<T> {
    type Out = char;
    fn feed(&self, _: bool) -> char { 'b' }
}

impl<T> Feed<u8> for Pet<T> {
    default {
        type Out = u16;
        fn feed(&self, food: u8) -> u16 {
            let other = self.feed(true); //~ TYPE other: char
            let own = self.feed(food); //~ TYPE own: u16
            own
        }
    }
}
