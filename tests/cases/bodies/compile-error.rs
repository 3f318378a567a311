fn kept() {
    #[cfg(not(never))]
    compile_error!("this one"); //~ ERROR other
}
