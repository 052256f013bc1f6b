import { solveAhead } from "./headStart.ts";
import { JOBS } from "./jobs.ts";
import { serve } from "./serve.ts";

serve(JOBS, self);
// The page gives its first worker the link as a name (src/tooling/siteWorkers.ts).
if (self.name.startsWith("#")) solveAhead(self.name);
