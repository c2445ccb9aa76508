import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{KIND_NAMES,renderCause,renderTriage,runTriage,toTriageResult,triageExit,triageHeadline}from"./chunk-POMLMBR3.js";import"./chunk-VF6XAN7X.js";import"./chunk-5UHQZAXF.js";import{
listOwnIssues,postToTracker}from"./chunk-Z22OHQAU.js";import{connectWorkflow}from"./chunk-RXWW4ETB.js";import"./chunk-MT4AC734.js";import"./chunk-UGGCAMG7.js";import"./chunk-2COZDRHP.js";
import{loadSettings}from"./chunk-RCBQL7XY.js";import"./chunk-XXVEFO2X.js";import{openPullSubject,readSpentToday}from"./chunk-4RMOS6JL.js";import"./chunk-BVPJEDKO.js";import"./chunk-7B4S2TRU.js";
import{openPrivateClone}from"./chunk-43HP2KTF.js";import{describedByCommits,gitChange}from"./chunk-AAB5GGME.js";import{remoteOf}from"./chunk-ND3TXKO7.js";import{orNothing,retryFetch}from"./chunk-W4CJRY4K.js";
import"./chunk-AEEXSMUY.js";import{idleOutcome}from"./chunk-IZYY42NB.js";import{detectHiddenText,sensitivePathTest}from"./chunk-EASCCGWZ.js";import"./chunk-XHACESO2.js";import{
foldersAbove}from"./chunk-4H3B4JYG.js";import{matchPaths}from"./chunk-MGJVYH3V.js";import"./chunk-NRSKJQKH.js";import"./chunk-K2LZHKT6.js";import"./chunk-QTQKQLPL.js";import"./chunk-3PTSZQ3G.js";
import"./chunk-CFGODKEA.js";import{today}from"./chunk-376ZNI3Z.js";import"./chunk-33RCOWUJ.js";import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";import"./chunk-2K5JN4XN.js";
import{decodeSource}from"./chunk-HX5WFEXK.js";import"./chunk-BO4YCUIM.js";import"./chunk-JGFSK5F6.js";import{renderMentions}from"./chunk-MVZSJAOL.js";import"./chunk-5WGIJKNC.js";
import{safeLine}from"./chunk-ECSMYPUE.js";import"./chunk-RR2GK2PJ.js";import{courseFor}from"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import{digest}from"./chunk-ZXWTED5X.js";
import"./chunk-W2NX3HT3.js";import"./chunk-WHMS3QH7.js";import"./chunk-AJBF2BDU.js";import"./chunk-4Y74TOWG.js";import{readEvent,runUrl}from"./chunk-A2SLQT7M.js";import{codeBlock,
codeSpan,link,table}from"./chunk-JZHDT23H.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";import{MASK,findSecrets}from"./chunk-ZXEXN5BP.js";import"./chunk-KZXTY7A6.js";
import"./chunk-ZXGWKT4W.js";import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import{printable}from"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";
import{iso_exports}from"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import{truncate}from"./chunk-7ECRVK3X.js";import{array,int,object,string}from"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";
import{proxyAwareFetch}from"./chunk-32SCDW6N.js";import"./chunk-P6VUBDLF.js";import"./chunk-QCX2OG7Q.js";import{InputError,SecondLookError}from"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";var FAILED=new Set(["failure","timed_out"]);async function readCiRun({octokit,at},id){let run=(await orNothing(octokit.rest.actions.getWorkflowRun({...at,run_id:id}),404))?.data;if(!run)throw new InputError(
`There is no run ${id} that this token can see. Check \`run_id\`, and give the job \`actions: read\`.`);let branch=run.head_branch??"",source=run.head_repository?.full_name??"",[repository,{data:pulls}]=await Promise.
all([octokit.rest.repos.get(at),octokit.rest.pulls.list({...at,state:"open",head:`${source.split("/")[0]}:${branch}`,per_page:100})]),{default_branch:defaultBranch,full_name:home}=repository.data,isForPull=run.
event.startsWith("pull_request"),pull=isForPull||branch!==defaultBranch?pulls.find(({head})=>head.sha===run.head_sha)?.number:void 0;return{id,attempt:run.run_attempt??1,url:run.html_url,workflow:run.
workflow_id,isFinished:run.status==="completed",conclusion:run.conclusion,head:run.head_sha,branch,defaultBranch,fork:source!==home,pull,isStale:isForPull&&pull===void 0}}function hasFailed({conclusion}){
return FAILED.has(conclusion??"")}async function listFailedJobs({octokit,at},run,attempt){let query={...at,run_id:run,attempt_number:attempt,per_page:100};return(await octokit.paginate(octokit.rest.actions.
listJobsForWorkflowRunAttempt,query)).filter(hasFailed)}async function openJobLog({address,signal},job){let url=`${address.apiUrl}/repos/${address.owner}/${address.repo}/actions/jobs/${job}/logs`,response=await proxyAwareFetch(
url,{headers:{authorization:`Bearer ${address.token}`},signal});if(response.ok&&response.body)return response.body;throw await response.body?.cancel(),new Error(response.status===404||response.status===
410?"it has expired or was deleted":`GitHub answered ${response.status}`)}async function describeHistory(github,ci){let{octokit,at}=github,[earlier,onBase]=await Promise.all([ci.attempt>1?listFailedJobs(
github,ci.id,ci.attempt-1):void 0,orNothing(octokit.rest.actions.listWorkflowRuns({...at,workflow_id:ci.workflow,branch:ci.defaultBranch,status:"completed",per_page:6}),404)]);return[...earlier?[`Atte\
mpt ${ci.attempt-1} on this same commit failed in: ${earlier.map(({name})=>name).join(", ")||"no job"}`]:[],...(onBase?.data.workflow_runs??[]).filter(({id})=>id!==ci.id).map(run=>`${ci.defaultBranch}\
 at ${run.head_sha.slice(0,7)}, ${run.created_at}: ${run.conclusion}`)]}async function readDefaultBranch({octokit,at}){let name=(await octokit.rest.repos.get(at)).data.default_branch;return{name,tip:(await octokit.rest.git.getRef({...at,ref:`heads/${name}`})).data.object.
sha}}async function openCommitSubject(github,head,trusted){let{octokit,at,signal}=github,{message,parents}=(await octokit.rest.git.getCommit({...at,commit_sha:head})).data,base=parents[0]?.sha??head,request={
remote:remoteOf(github),head,base,also:trusted,askMergeBase:async()=>base,workspace:process.env.GITHUB_WORKSPACE,signal},{repository}=await retryFetch(()=>openPrivateClone(request),signal);return{...describedByCommits(
message),trusted:repository.tree(trusted),...gitChange(repository,base,head)}}var EditError=class extends SecondLookError{name="EditError"};function applyEdit(text,edit){if(!isPlainPath(edit.path))throw new EditError(`${edit.path} is not a plain path inside the repository`);if(edit.
old===""){if(text!==void 0)throw new EditError(`${edit.path} exists, so the edit must quote the text that it replaces`);return edit.new}if(text===void 0)throw new EditError(`${edit.path} is no text fi\
le in the repository`);let asInFile=part=>text.includes(`\r
`)?part.replaceAll(/\r?\n/g,`\r
`):part,[before,after,...more]=text.split(asInFile(edit.old));if(after===void 0||more.length>0)throw new EditError(`the text to replace is ${after===void 0?"not":"more than once"} in ${edit.path}`);return`${before}${asInFile(
edit.new)}${after}`}function isPlainPath(path){return path.split("/").every(part=>/^(?!\.{1,2}$|\.git$)[^\\\p{Cc}]+$/iu.test(part))}function showEdits(edits){let signed=(sign,text)=>text===""?[]:text.
split(`
`).map(line=>sign+line);return edits.flatMap(edit=>[`--- a/${edit.path}`,`+++ b/${edit.path}`,"@@",...signed("-",edit.old),...signed("+",edit.new)]).join(`
`)}async function applyEdits(tree,edits){let files=new Map;for(let edit of edits){let{path}=edit;if(edit.new.includes(MASK))throw new EditError(`the edit of ${path} would write a masked secret back`);let before=files.
has(path)?files.get(path)?.before:await readEditable(tree,path);files.set(path,{path,before,content:applyEdit(files.get(path)?.content??before,edit)})}return[...files.values()].filter(({before,content})=>before!==
content)}async function readEditable(tree,path){for(let folder of foldersAbove([path]).slice(1))if(((await tree.entry(folder.slice(0,-1)))?.kind??"folder")!=="folder")throw new EditError(`${folder} is\
 not a folder`);if(!await tree.entry(path))return;let bytes=await tree.text(path)===void 0?void 0:await tree.bytes(path);if(!bytes||decodeSource(bytes).lossy)throw new EditError(`${path} is not a plai\
n UTF-8 file`);return Buffer.from(bytes).toString()}var TESTS=/\b(?:it|test|describe|specify)\b(?:\.each)?\s*[('"`]|\b(?:def|func|fn|function) [tT]est|@Test\b|#\[(?:\w+::)?test\]|\[(?:Fact|Theory|Test)\]/g,ASSERTIONS=/\b(?:assert\w*|expect|should|verify|require\.\w+|(?:EXPECT|ASSERT)_\w+|REQUIRE|CHECK)\b|\bt\.(?:Error|Fatal|Fail)/gi,
SKIPS=/\b(?:skip\w*|xit|xtest|xdescribe|fit|fdescribe|xfail|pending)\b|\.(?:only|todo|fails|failing)\b|@(?:Disabled|Ignore)\b|#\[ignore|\[Ignore/gi,COMMENTS=/\/\*[\s\S]*?\*\/|(?:^|\s)(?:\/\/|#(?!\[)).*$/gm;
async function vetFix(edits,tree,settings){try{let files=await applyEdits(tree,edits),[isAllowed,isSensitive]=[matchPaths(settings.fixPaths),sensitivePathTest(settings)],written=edits.map(edit=>edit.new).
join(`
`);if(files.length===0)throw new EditError("it changes nothing");if((await findSecrets(written)).length>0||written.split(`
`).some(detectHiddenText))throw new EditError("it holds a secret or hidden text");for(let file of files){if(!isAllowed(file.path))throw new EditError(`${file.path} is outside \`fix_paths\``);if(isSensitive(
file.path))throw new EditError(`${file.path} is a sensitive path`);if(weakensTests(file))throw new EditError(`it removes or skips a test or an assertion in ${file.path}`)}return{files}}catch(error){if(error instanceof
EditError)return{objection:error.message};throw error}}function weakensTests({before="",content}){let count=(text,pattern)=>text.replaceAll(COMMENTS,"").match(pattern)?.length??0,growth=pattern=>count(
content,pattern)-count(before,pattern);return growth(TESTS)<0||growth(ASSERTIONS)<0||growth(SKIPS)>0}var entries=array(object({name:string(),count:int(),first:iso_exports.date(),last:iso_exports.date(),run:string()})),STORED=/\n<!-- second-look:flaky v1 (\S+) -->$/,MOST_TESTS=100;function countFlaky(body,names,run){
let known=new Map(readStored(body).map(entry=>[entry.name,entry]));for(let name of names.map(full=>truncate(full,120))){let{count=0,first=today(),run:lastRun}=known.get(name)??{};lastRun!==run&&known.
set(name,{name,count:count+1,first,last:today(),run})}let kept=[...known.values()].sort((a,b)=>b.last.localeCompare(a.last)||b.count-a.count).slice(0,MOST_TESTS),rows=kept.toSorted((a,b)=>b.count-a.count).
map(({name,count,first,last})=>[codeSpan(name),String(count),first,last]);return`${table(["Test","Runs","First","Last"],rows)}

<!-- second-look:flaky v1 ${Buffer.from(JSON.stringify(kept)).toString("base64")} -->`}function readStored(body){try{return entries.parse(JSON.parse(Buffer.from(STORED.exec(body.trimEnd())?.[1]??"","b\
ase64").toString()))}catch{return[]}}var FIX_BRANCH="second-look/fix-",FLAKY_KEY="flaky",MOST_ISSUES=5,acts=course=>course==="act"||course==="act-and-tell";function planTriage(situation){let{triage:triage2,ci,settings,view}=situation,lasting=triage2.
causes.filter(({failures:[first]})=>!first.passedOnRetry),course=courseFor(Math.min(1,...lasting.map(({confidence})=>confidence)),settings),steps=[...course==="escalate"&&!settings.checksOnly?[{course,
writes:[],remark:"Not every cause is clear. A person should look."}]:[],...planFix(situation),...planRerun(situation,course)],tell=steps.some(step=>step.course==="act-and-tell"||step.course==="escalat\
e"),remarks=[...steps.flatMap(({remark})=>remark??[]),...tell?[renderMentions(settings.notify)]:[]],{pull}=ci,writes=[];return pull!==void 0?writes.push({kind:"comment",number:pull,key:commentKey(ci),
body:renderTriage(triage2,remarks,view),costUsd:triage2.usage.costUsd}):ci.branch===ci.defaultBranch&&!ci.fork&&writes.push(...planIssues(situation,remarks)),writes.push(...planTracker(situation),...steps.
flatMap(step=>step.writes)),tell&&writes.push({kind:"notify",text:`Second Look on ${ci.url}: ${triageHeadline(triage2)}`}),{writes,remarks}}function commentKey({workflow}){return`triage-${digest(workflow)}`}
function planRerun({triage:triage2,ci,settings},course){return!(triage2.status==="complete"&&triage2.causes.length>0&&triage2.causes.every(({kind})=>kind==="flaky"||kind==="environment_issue"))||course===
"escalate"?[]:acts(course)&&ci.isFinished&&ci.attempt<=settings.maxRetries?[{course,writes:[{kind:"rerun",run:ci.id,attempt:ci.attempt}],remark:`Running the failed jobs again (retry ${ci.attempt} of ${settings.
maxRetries}).`}]:[{course:"propose",writes:[],remark:"A re-run may pass."}]}function planFix({triage:triage2,ci,fix,settings,view}){if(!fix||!triage2.fix)return[];let course=courseFor(Math.min(triage2.
fix.confidence,Math.max(...triage2.causes.map(({confidence})=>confidence))),settings);if(course==="escalate")return[];let patch=codeBlock(truncate(printable(showEdits(triage2.fix.edits)),15e3),"diff");
if(!acts(course))return[{course,writes:[],remark:`A possible fix:

${patch}`}];let why=[`For ${link("this failed run",ci.url)}.`,...triage2.causes.slice(0,5).map(cause=>renderCause(cause,view))].join(`

`),key=`fix-${digest(ci.branch,triage2.causes.map(({group})=>group))}`,issue=objection=>({kind:"issue",key,title:"A proposed fix for a CI failure",body:`${why}

This is not a pull request, because ${safeLine(objection,[])}.

${patch}`,reopen:!1});if("objection"in fix)return[{course,writes:[issue(fix.objection)],remark:"A fix is proposed in an issue."}];let write={kind:"pull-request",branch:FIX_BRANCH+ci.head.slice(0,12),base:ci.
branch,parent:ci.head,title:"Fix a CI failure",body:`${why}

A model wrote this, and no test has run on it.`,files:fix.files.map(({path,content})=>({path,content})),fallback:issue("GitHub refused one")};return[{course,writes:[write],remark:"A fix is offered in \
a draft pull request."}]}function planIssues({triage:triage2,ci,view},remarks){return triage2.causes.filter(({kind})=>kind!=="flaky").slice(0,MOST_ISSUES).map(cause=>({kind:"issue",key:`ci-${digest(ci.
workflow,cause.group)}`,title:`CI fails on the default branch: ${KIND_NAMES[cause.kind].toLowerCase()} (${cause.group.slice(0,6)})`,body:[renderCause(cause,view),...remarks,`Last seen in ${link("this \
run",ci.url)}.`].join(`

`),reopen:!0}))}function planTracker({triage:triage2,ci,tracker,settings}){let flaky=triage2.causes.filter(({kind,confidence})=>kind==="flaky"&&confidence>=settings.minConfidence);if(flaky.length===0||
ci.fork)return[];let names=flaky.flatMap(({failures})=>failures.map(({name})=>name));return[{kind:"issue",key:FLAKY_KEY,title:"Flaky tests",body:countFlaky(tracker,names,`${ci.id}.${ci.attempt}`),reopen:!0}]}async function triageJob(job){let{settings,log,signal}=job,github=connectWorkflow(settings,signal),ci=await readCiRun(github,settings.runId??(await readEvent()).workflow_run?.id??Number(process.env.GITHUB_RUN_ID));
if(ci.isStale)return idleOutcome("triage","skipped","The pull request has moved on since that run.");if(ci.isFinished&&!hasFailed(ci))return clear(ci,github,job);let subject=ci.pull===void 0?await openCommitSubject(
github,ci.head,(await readDefaultBranch(github)).tip):await openPullSubject({github,number:ci.pull,name:settings.name,workspace:process.env.GITHUB_WORKSPACE,log,signal});try{let loaded=await loadSettings(
job.inputs,subject.trusted,log),fixPaths=ci.fork||ci.branch.startsWith(FIX_BRANCH)?[]:loaded.fixPaths;return await triage(ci,subject,github,{...job,settings:{...loaded,fixPaths},spentToday:()=>readSpentToday(
github)})}finally{await subject.close()}}async function triage(ci,subject,github,run){let{settings}=run,logs=(ci.isFinished?await listFailedJobs(github,ci.id,ci.attempt):[]).map(({id,name})=>({name,open:()=>openJobLog(
github,id)})),found=await runTriage(subject,{logs,history:await describeHistory(github,ci)},run),tree=subject.snapshot?.new,fix=found.fix&&tree&&settings.fixPaths.length>0?await vetFix(found.fix.edits,
tree,settings):void 0,tracker=(found.causes.some(({kind})=>kind==="flaky")?await orNothing(listOwnIssues(github,settings.name),403,410):void 0)?.find(({key})=>key===FLAKY_KEY)?.body??"",view={allowedDomains:[
new URL(ci.url).hostname,...settings.allowedDomains],runUrl:runUrl()},{writes,remarks}=planTriage({triage:found,ci,fix,tracker,settings,view}),refused=await postToTracker(writes,github,run),result={...found,
status:refused.length>0&&found.status==="complete"?"partial":found.status,notices:[...found.notices,...refused]};return{outputs:{status:result.status,findings_count:found.failures.length,cost_usd:found.
usage.costUsd?.toFixed(4)},files:{result:toTriageResult(result),plan:{version:1,task:"triage",writes}},summary:renderTriage(result,remarks,view),headline:triageHeadline(found),warning:result.status===
"partial"?result.notices.join(`
`):void 0,exit:triageExit(result)}}async function clear(ci,github,run){if(ci.conclusion!=="success")return idleOutcome("triage","skipped",`The run ended as ${ci.conclusion}, which is no failure to tri\
age.`);let writes=ci.pull===void 0?[]:[{kind:"comment",number:ci.pull,key:commentKey(ci),body:"### Second Look on CI: green again",costUsd:0,onlyEdit:!0}];return{...idleOutcome("triage","skipped","The\
 run passed."),warning:(await postToTracker(writes,github,run)).join(`
`)}}export{triageJob};
