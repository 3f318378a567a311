//@ edition: 2024
// Patterns, and how they bind.
struct Point { x: i16, y: f32 }
enum Event { Key(char, bool), Move { to: Point }, Quit }

fn modes(point: &Point, pair: &mut (u8, String), owned: (u8, char)) {
    let Point { x, .. } = point; //~ TYPE x: &i16
    let &Point { y, .. } = point; //~ TYPE y: f32
    let (_, text) = pair; //~ TYPE text: &mut String
    let (ref first, mut second) = owned; //~ TYPE first: &u8 //~ TYPE second: char
    let whole @ (_, _) = owned; //~ TYPE whole: (u8, char)
}

fn slices(array: [u8; 5], slice: &[char]) {
    let [head, middle @ .., _] = array; //~ TYPE head: u8 //~ TYPE middle: [u8; 3]
    let [one, rest @ ..] = slice else { return }; //~ TYPE one: &char //~ TYPE rest: &[char]
}

fn choices(event: &Event, nested: Option<Result<u8, u8>>) {
    let Event::Move { to } = event else { return }; //~ TYPE to: &Point
    let Some(Ok(code) | Err(code)) = nested else { return }; //~ TYPE code: u8
    let key = match event { //~ TYPE key: char
        Event::Key(letter @ 'a'..='z', shift) if *shift => *letter,
        Event::Key(..) | Event::Move { .. } | Event::Quit => ' ',
    };
    if let Some(result) = nested && let Ok(value) = result && value > 1 {
        let chained = value; //~ TYPE chained: u8
    }
    let (left, right); //~ TYPE left: u8 //~ TYPE right: char
    (left, right) = (code, key);
}

fn wrong(point: Point, event: Event, array: [u8; 2], number: u8) {
    let Point { z, .. } = point; //~ ERROR E0026
    let Point { x } = point; //~ ERROR E0027
    let Event::Key(_) = event else { return }; //~ ERROR E0023
    let [_, _, _] = array; //~ ERROR E0527
    let [_] = number; //~ ERROR E0529
    let (_, _) = number; //~ ERROR E0308
    let 'a'..='z' = number else { return }; //~ ERROR E0308
}
