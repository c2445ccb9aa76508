import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{readCommand}from"./chunk-PNYIKSPD.js";import{readTrigger}from"./chunk-EAZX4Y5X.js";import"./chunk-BO4YCUIM.js";import{emptyOutcome,planOutcome}from"./chunk-4ZTTWLJ4.js";
import"./chunk-V675HJZH.js";import"./chunk-MVZSJAOL.js";import"./chunk-5WGIJKNC.js";import"./chunk-ECSMYPUE.js";import"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";
import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-CUOTZHZB.js";import{readEvent}from"./chunk-A2SLQT7M.js";import"./chunk-JZHDT23H.js";import{apiKeyOf,
hasModel}from"./chunk-KZXTY7A6.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-QCX2OG7Q.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";var NO_KEY={fork:"GitHub gives no secrets to this run, because the pull request comes from a fork. To review forks, run on `issue_comment` and have a maintainer comment `/second-look review` in the co\
nversation, or run on `workflow_run` or `pull_request_target`. See docs/forks.md.",dependabot:"GitHub gives only Dependabot secrets to this run. To review its pull requests, add the key under Settings\
 > Secrets and variables > Dependabot, or run on `issue_comment` and comment `/second-look review`. See docs/forks.md."};async function reviewJob(job){let trigger=readTrigger(await readEvent(),job.settings);
if("skip"in trigger)return emptyOutcome("skipped",trigger.skip);if(trigger.kind!=="comment")return serve(trigger,job,async(subject,run)=>{let{runReview}=await import("./review-HEZH7BZU.js");return runReview(
subject,run)});let command=readCommand(trigger.comment);return command?serve({...trigger,needsOwnThread:command.name==="reply"},job,async(subject,run)=>{let{serveCommand}=await import("./serve-ZFID3DIB.js");
return serveCommand(command,trigger.comment,subject,run)}):emptyOutcome("skipped","The comment is no command, and needs no answer.")}async function serve(trigger,job,task){let{outsider}=trigger,{checksOnly}=job.
settings,hasAccess=job.settings.provider==="openai"?hasModel(job.settings):apiKeyOf(job.settings)!==void 0;if(outsider&&!checksOnly&&!hasAccess)return emptyOutcome("skipped",NO_KEY[outsider]);let{withSubject}=await import("./with-subject-BUAHBTNE.js");
return withSubject(trigger,job,async(subject,given)=>{let run=outsider&&checksOnly?await postIfAllowed(subject,given):given,plan=await task(subject,run),outcome=planOutcome(plan,run.settings),replies=plan.
writes.flatMap(write=>write.kind==="reply"?[write.body]:[]);return{...outcome,summary:[outcome.summary,...replies].join(`

`)}})}async function postIfAllowed({forum},run){if(run.settings.dryRun)return run;try{return await forum?.assertWritable(),run}catch{return run.signal.throwIfAborted(),run.log.warn("The token cannot p\
ost on this pull request, so the findings are in the job summary only."),{...run,settings:{...run.settings,dryRun:!0}}}}export{reviewJob};
