// `sunzi` lists the days that a command needs in SUNZI_DAY, as in `2025/1,2025/2`, and the others
// are not compiled. Plain cargo does not set it, and so sees every day.
fn main() {
    println!("cargo::rerun-if-env-changed=SUNZI_DAY");
    println!("cargo::rustc-check-cfg=cfg(some_days)");
    println!("cargo::rustc-check-cfg=cfg(day, values(any()))");
    let days = std::env::var("SUNZI_DAY").unwrap_or("all".into());
    if days != "all" {
        println!("cargo::rustc-cfg=some_days");
    }
    for day in days.split(',') {
        println!("cargo::rustc-cfg=day={day:?}");
    }
}
