"""Speed, as a ratio to a peer in the same run."""

from xlgeo.numeric import use_one_thread

use_one_thread()  # as the command and the add-ins do
