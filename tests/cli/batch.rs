//! `rozbor batch`.

use std::fs;

use crate::{
    folder::{rozbor, scratch},
    support::{case_file, random},
};

#[test]
fn batch_goes_on_past_bad_files_and_keeps_the_order() {
    let folder = scratch("batch");
    let firms = folder.join("firms");
    fs::create_dir_all(firms.join("parts")).unwrap();
    for seed in 0..80 {
        fs::write(firms.join(format!("{seed:02}.rozbor.json")), random::company(seed, 2020, 2).to_json()).unwrap();
    }
    fs::write(firms.join("40-broken.pdf"), b"%PDF-1.7 cut").unwrap();
    fs::write(firms.join(".hidden"), "").unwrap();
    fs::write(firms.join("parts/statements.tsv"), case_file("auto-parts", "statements.tsv")).unwrap();
    fs::write(firms.join("parts/notes.txt"), "Call the accountant.").unwrap();

    let (status, _, errors) = rozbor(&folder, "batch firms -o firms/table.csv --lang en --jobs 3");
    assert_eq!((status, errors.matches("error: ").count()), (1, 3), "{errors}");
    assert!(
        ["40-broken.pdf", "notes.txt", "Done 82/82", "2 of 82"].iter().all(|words| errors.contains(words)),
        "{errors}"
    );
    let table = fs::read_to_string(firms.join("table.csv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().map(|row| row.split(',').collect()).collect();
    let column = rows[0].iter().position(|id| *id == "current_ratio").unwrap();
    assert!(rows.len() == 1 + 160 + 3 && rows.iter().all(|row| row.len() == rows[0].len()));
    assert_eq!(rows[1][..4], ["00.rozbor.json", "00", "", "2020"]);
    assert_eq!([rows[163][1], rows[163][3], &rows[163][column][..4]], ["parts", "2008", "1.57"]);

    rozbor(&folder, "batch firms -o firms/table.csv --lang en --jobs 1");
    assert_eq!(fs::read_to_string(firms.join("table.csv")).unwrap(), table);
}

#[test]
fn batch_writes_nothing_for_an_empty_folder_or_a_wrong_call() {
    let folder = scratch("batch-empty");
    assert_eq!(rozbor(&folder, "batch . -o table.csv").0, 1);
    assert_eq!(rozbor(&folder, "batch absent -o table.csv").0, 1);
    assert_eq!(rozbor(&folder, "batch . -o table.csv --set days=100").0, 2);
    assert!(!folder.join("table.csv").exists());
    fs::write(folder.join("firm.json"), random::company(1, 2020, 1).to_json()).unwrap();
    assert_eq!(rozbor(&folder, "batch . -o table.csv").0, 0);
}
