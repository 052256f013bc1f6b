import { FILE_JOBS } from "./fileJobs.ts";
import { serve } from "./serve.ts";

serve(FILE_JOBS, self);
