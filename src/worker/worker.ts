import { createJobs } from "./jobs.ts";
import { serve } from "./serve.ts";

// The page gives its first worker the link as a name (src/tooling/siteWorkers.ts).
serve(createJobs(self.name.startsWith("#") ? self.name : undefined), self);
