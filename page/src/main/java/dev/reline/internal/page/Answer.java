package dev.reline.internal.page;

import dev.reline.internal.page.view.PageView;
import dev.reline.model.Fault;
import java.util.List;

/**
 * The answer to any action, done or not.
 *
 * @param view how the work stands afterwards
 * @param stale whether it was refused for having been made on another version
 * @param faults why it, or a part of it, was not done
 * @param notes what the user should know of it
 */
record Answer(PageView view, boolean stale, List<Fault> faults, List<String> notes) {}
