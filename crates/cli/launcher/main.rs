//! `cargo sinopia`. It only starts the `sinopia` binary that is installed beside it, so that the
//! solver is built and stored once.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let name = format!("sinopia{}", env::consts::EXE_SUFFIX);
    let beside =
        env::current_exe().map(|it| it.with_file_name(&name)).ok().filter(|it| it.is_file());
    let mut command = Command::new(beside.unwrap_or_else(|| name.into()));
    // Cargo passes the name of the subcommand first. Someone who runs this directly may not.
    let mut args = env::args_os().skip(1).peekable();
    args.next_if(|it| it == "sinopia");
    command.arg("cargo-sinopia").args(args);

    #[cfg(unix)]
    let outcome: std::io::Result<std::process::ExitStatus> =
        Err(std::os::unix::process::CommandExt::exec(&mut command));
    #[cfg(not(unix))]
    let outcome = command.status();
    match outcome {
        Ok(status) => std::process::exit(status.code().unwrap_or(2)),
        Err(error) => {
            eprintln!(
                "error: cannot run `sinopia`, which is installed together with this program: {error}"
            );
            ExitCode::from(2)
        }
    }
}
