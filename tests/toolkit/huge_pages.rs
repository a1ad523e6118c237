//! The switch belongs to the whole process, so each setting is tried in a process of its own.

use rankwise::{prelude::*, set_huge_pages};
use std::process::Command;
use std::{env, fs};

/// Past the size up to which an allocator reuses memory that was advised before.
const BYTES: usize = 64 << 20;

/// Whether Linux was asked for huge pages under the array's first element.
fn is_advised<T>(array: &Array1<T>) -> bool {
    let maps = fs::read_to_string("/proc/self/smaps").unwrap();
    let holds_array = |line: &str| {
        let (start, end) = line.split(' ').next()?.split_once('-')?;
        let range = usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?;
        Some(range.contains(&array.as_ptr().addr()))
    };
    let mut mapping = maps.lines().skip_while(|line| holds_array(line) != Some(true));
    mapping.find(|line| line.starts_with("VmFlags:")).unwrap().contains(" hg")
}

fn assert_advised(expected: bool) {
    let mut grown = Array1::<u8>::zeros(1);
    grown.reserve(Axis(0), BYTES).unwrap();
    let (zeros, uninit) = (Array1::<u8>::zeros(BYTES), Array1::<u8>::uninit(BYTES));
    assert_eq!([is_advised(&zeros), is_advised(&uninit), is_advised(&grown)], [expected; 3]);
}

#[test]
fn the_environment_and_the_function_switch_huge_pages() {
    const EXPECTED: &str = "RANKWISE_TEST_STARTS_ON";
    if let Ok(on) = env::var(EXPECTED).map(|on| on == "true") {
        let available = fs::exists("/sys/kernel/mm/transparent_hugepage").unwrap();
        assert_advised(on && available);
        assert_eq!(set_huge_pages(!on), on);
        return assert_advised(!on && available);
    }
    for (setting, on) in [(None, true), (Some("1"), true), (Some("0"), false)] {
        let mut child = Command::new(env::current_exe().unwrap());
        child.arg("switch_huge_pages").env(EXPECTED, on.to_string()).env_remove("RANKWISE_HUGE_PAGES");
        let output = child.envs(setting.map(|value| ("RANKWISE_HUGE_PAGES", value))).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(report.contains("ok. 1 passed"), "{setting:?}: {report}");
    }
}
