// Finds tasks by id or name.

/**
 * Returns the match after the chosen task, and after the last the first again. A task with that very id comes first.
 * @type {(tasks: Pick<TaskView, "id" | "name">[], text: string, chosen?: string) => {id: string, place: number, of: number} | null}
 */
export function nextMatch(tasks, text, chosen) {
  const wanted = text.trim().toLowerCase();
  const exact = tasks.filter(({ id }) => id.toLowerCase() === wanted);
  const partial = tasks.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(wanted));
  const matches = [...new Set([...exact, ...partial])].map(({ id }) => id);
  const index = (matches.indexOf(chosen) + 1) % matches.length;
  return matches.length > 0 ? { id: matches[index], place: index + 1, of: matches.length } : null;
}
