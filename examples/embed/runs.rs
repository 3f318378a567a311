//! The example does what it says.

#[test]
fn the_edit_changes_what_runs() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_embed")).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap().lines().collect::<Vec<_>>(),
        [
            "`<u8 as Show>::show` runs `impl<T> Show for T`, on line 3",
            "`<u8 as Show>::show` runs `impl Show for u8`, on line 5",
            "`&mut u8: Clone` does not hold: a negative impl rules it out",
        ]
    );
}
