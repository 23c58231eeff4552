#pragma once

namespace soundcheck {

/// From now on, SIGINT or SIGTERM only asks the job to wind up. A second one, a second or more later, ends
/// the process.
void catch_interrupts();
bool interrupted();

}  // namespace soundcheck
