//! What the built-in standard library lacks is unknown, and never the user's error.

use sinopia::{Outcome, Reason, View};

use crate::support::{Fixture, check};

#[test]
fn unknown_types_cause_no_overlap() {
    check(
        "
        use std::net::{TcpListener, TcpStream};
        trait Show {}
        impl Show for u8 {}
        impl Show for TcpListener {}
        impl Show for TcpStream {}
        impl Show for Vec<std::fs::File> {}
        impl Show for Vec<std::fs::DirEntry> {}
        //? u8: Show => yes
        ",
    );
}

#[test]
fn what_depends_on_an_unknown_name_is_ambiguous() {
    let fixture = Fixture::new(
        "
        struct Server(std::net::TcpListener);
        trait Connect { fn connect(); }
        impl<T: std::net::ToSocketAddrs> Connect for T { fn connect() {} }
        //? Server: Copy => no
        ",
    );
    fixture.check();
    let snapshot = fixture.snapshot();
    for goal in ["Server: Send", "not { Server: Send }", "String: Connect"] {
        let solution = snapshot.solve(goal, View::Analysis).unwrap();
        assert_eq!(solution.reason, Some(Reason::Unknown), "{goal}: {solution:?}");
    }
    let resolution = snapshot.resolve("<String as Connect>::connect").unwrap();
    assert_eq!(resolution.outcome, Outcome::Ambiguous);
}

#[test]
fn an_unknown_value_silences_only_what_depends_on_it() {
    let fixture = Fixture::new(
        r#"
        fn copy<T: Copy>(_: T) {}
        fn serve() -> u8 {
            let socket = std::net::UdpSocket::bind("").unwrap(); //~ TYPE socket: {unknown}
            let (count, _) = socket.peek_from(&mut [0; 4]).unwrap();
            copy(count + 1);
            let known = 'c'; //~ TYPE known: char
            known //~ ERROR E0308
        }
        "#,
    );
    fixture.check();
    let stats = fixture.snapshot().stats().unwrap();
    assert!(0 < stats.untyped && stats.untyped < stats.expressions, "{stats:?}");
    assert_eq!(stats.first_untyped[0].line, 3);
}

#[test]
fn a_goal_may_name_what_the_model_lacks() {
    check("//? std::net::TcpStream: Send => ambiguous");
}
