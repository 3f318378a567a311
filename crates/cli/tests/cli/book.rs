//! Each transcript in the book and the README is what the binary prints.
//!
//! A command's file is one of `examples/`, or was shown with `cat`, or is the page's last `rust`
//! block without its annotations. A block marked `text,ignore` is not run.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use crate::support::Folder;

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|it| it.file_name() != "target")
        .map(|it| it.unwrap().into_path());
    entries.filter(|it| it.extension().is_some_and(|it| it == extension)).collect()
}

/// Both streams, as a terminal would show them.
fn output(folder: &Folder, args: &[String]) -> String {
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut args: Vec<_> = args.iter().map(String::as_str).collect();
    if !args.contains(&"--std") {
        args.extend(["--std", "auto"]);
    }
    let mut child = folder
        .command(&args)
        .env("XDG_CACHE_HOME", folder.path().join(".cache"))
        .stdout(writer.try_clone().unwrap())
        .stderr(writer)
        .spawn()
        .unwrap();
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    child.wait().unwrap();
    text
}

fn without_times(text: &str) -> Vec<&str> {
    text.trim_end().lines().filter(|it| !it.ends_with(" ms")).collect()
}

/// Returns how many commands were run, and adds those that print something else to `faults`.
fn run_page(root: &Path, page: &Path, faults: &mut Vec<String>) -> usize {
    let folder = Folder::new(&[]);
    for example in ["rs", "toml"].iter().flat_map(|it| files(&root.join("examples"), it)) {
        folder.write(
            example.strip_prefix(root).unwrap().to_str().unwrap(),
            std::fs::read(&example).unwrap(),
        );
    }
    let text = std::fs::read_to_string(page).unwrap();
    let (mut code, mut runs) = (String::new(), 0);
    for block in text.split("\n```").skip(1).step_by(2) {
        let (kind, body) = block.split_once('\n').unwrap();
        if kind == "rust" {
            let lines = body.lines().filter(|it| !it.trim_start().starts_with("//@"));
            code = lines
                .map(|it| it.split("//~").next().unwrap().trim_end().to_owned() + "\n")
                .collect();
        }
        for entry in format!("\n{body}").split("\n$ ").skip(1).filter(|_| kind == "text") {
            let (line, shown) = entry.split_once('\n').unwrap_or((entry, ""));
            let words = shlex::split(line).unwrap();
            match &*words[0] {
                "cat" => folder.write(&words[1], shown),
                "sinopia" => {
                    if !folder.path().join(&words[2]).exists() {
                        folder.write(&words[2], &code);
                    }
                    let printed = output(&folder, &words[1..]);
                    if without_times(&printed) != without_times(shown) {
                        faults.push(format!(
                            "{}\n$ {line}\n{printed}",
                            page.strip_prefix(root).unwrap().display()
                        ));
                    }
                    runs += 1;
                }
                _ => faults.push(format!("{}: cannot run `{line}`", page.display())),
            }
        }
    }
    runs
}

#[test]
#[ignore = "needs the standard library's source"]
fn the_transcripts_are_what_the_commands_print() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
    let pages = [files(&root.join("book/src"), "md"), vec![root.join("README.md")]].concat();
    // Each command loads the real library, mostly on one core, so pages run side by side.
    let pending = Mutex::new(pages.iter());
    let next_page = || pending.lock().unwrap().next();
    let work = || {
        let mut faults = Vec::new();
        let runs: usize =
            std::iter::from_fn(next_page).map(|it| run_page(root, it, &mut faults)).sum();
        (runs, faults)
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let (runs, faults): (Vec<_>, Vec<_>) = thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|it| it.join().unwrap()).unzip()
    });
    let (runs, faults) = (runs.iter().sum::<usize>(), faults.concat());
    assert!(runs > 0 && faults.is_empty(), "\n{}", faults.join("\n"));
}
