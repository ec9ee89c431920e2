//! Aligns rows with lines by their order: the best path through the forms, found by a beam search.

use super::{
    evidence::{Candidate, Clue},
    lexicon::code_of,
};
use crate::statement::{Form, Statement};

const BEAM: usize = 48;
/// A path this far behind the best one would do better to leave it.
const HOPELESS: f32 = 16.0;
const OTHER_FORM: f32 = 7.0;
const BACKWARDS: f32 = 2.5;
const MISSING_SUBTOTAL: f32 = 0.7;

#[derive(Clone, Copy)]
struct Path {
    at: Option<Candidate>,
    score: f32,
    /// Its last step.
    trail: Option<usize>,
    /// Whether a header came since that step.
    after_header: bool,
}

/// The line of each row, if any, and the score of the whole.
pub fn align(clues: &[Clue], forms: &[&'static Form]) -> (Vec<Option<Candidate>>, f32) {
    let only = forms.first().copied().filter(|_| forms.len() == 1);
    let mut steps: Vec<(usize, Candidate, Option<usize>)> = Vec::new();
    let mut paths = vec![Path { at: None, score: 0.0, trail: None, after_header: true }];
    let (mut next, mut states): (Vec<(Path, bool)>, Vec<usize>) = Default::default();
    for (row, clue) in clues.iter().enumerate() {
        paths.iter_mut().for_each(|path| path.after_header |= clue.entry.opens_table);
        if clue.input(only).is_some() || clue.total(only).is_some() {
            continue;
        }
        for &candidate in forms.iter().flat_map(|form| clue.candidates(form)) {
            let (mut score, mut trail) = (f32::MIN, None);
            // The paths are in order and no step gains, so the rest cannot do better.
            for path in &paths {
                if path.score < score {
                    break;
                }
                let reached = path.score - cost(path, &candidate, clue);
                if reached >= score {
                    (score, trail) = (reached, path.trail);
                }
            }
            next.push((Path { at: Some(candidate), score: score + candidate.score, trail, after_header: false }, true));
        }
        next.extend(paths.iter().map(|path| (Path { score: path.score + staying(path, clue), ..*path }, false)));
        let least = next.iter().map(|(path, _)| path.score).fold(f32::MIN, f32::max) - HOPELESS;
        next.retain(|(path, _)| path.score >= least);
        next.sort_by(|a, b| b.0.score.total_cmp(&a.0.score));
        paths.clear();
        states.clear();
        for (mut path, moved) in next.drain(..) {
            let state = path.at.map_or(usize::MAX, |at| (at.form.index << 16) + at.line);
            if paths.len() == BEAM || states.contains(&state) {
                continue;
            }
            states.push(state);
            if let Some(candidate) = path.at.filter(|_| moved) {
                steps.push((row, candidate, path.trail));
                path.trail = Some(steps.len() - 1);
            }
            paths.push(path);
        }
    }
    let mut lines = vec![None; clues.len()];
    let mut trail = paths.first().and_then(|path| path.trail);
    while let Some(&(row, candidate, before)) = trail.and_then(|step| steps.get(step)) {
        lines[row] = Some(candidate);
        trail = before;
    }
    (lines, paths.first().map_or(0.0, |path| path.score))
}

/// Whether a row's code lies under a line that the form does not divide.
pub fn breaks_down(clue: &Clue, form: &Form, line: usize) -> bool {
    let is_leaf = form.lines[line].children.is_empty();
    is_leaf && clue.entry.code.extends(code_of(form, line))
}

/// What a path gains by leaving a row out.
fn staying(path: &Path, clue: &Clue) -> f32 {
    if path.at.is_some_and(|at| breaks_down(clue, at.form, at.line)) { 4.0 } else { 0.0 }
}

fn cost(path: &Path, to: &Candidate, clue: &Clue) -> f32 {
    let form = to.form;
    let from = path.at.filter(|from| from.form == form).map(|from| from.line);
    let passed = |above: &usize| *above < to.line && from.is_none_or(|from| *above > from || from > to.line);
    let missing = form.ancestry(to.line).skip(1).filter(passed).count() as f32 * MISSING_SUBTOTAL;
    let jump = match (path.at, from) {
        (None, _) => 0.0,
        (Some(left), None) => {
            let opens = to.line == 0 || path.after_header;
            let same_statement = left.form.statement == form.statement;
            if opens && !same_statement { 1.0 } else { OTHER_FORM }
        }
        (_, Some(from)) if to.line > from => 0.01 * (to.line - from) as f32,
        (_, Some(from)) if to.line == from => BACKWARDS + 1.0,
        // A total may follow its lines, and costs may follow all revenues.
        (_, Some(from)) if path.after_header || form.ancestry(from).any(|above| above == to.line) => 1.0,
        _ => BACKWARDS,
    };
    // "Aktiva" and "Tržby" alone say little, and a cash flow repeats the words of the other statements.
    let stranger = form.statement == Statement::CashFlow && from.is_none() && clue.entry.code.is_empty();
    jump + missing + if stranger { 0.5 } else { 0.0 }
}
