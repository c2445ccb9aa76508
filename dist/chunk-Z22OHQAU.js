import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{findOwnLogin,readOwnMarker}from"./chunk-BVPJEDKO.js";import{HostError,orNothing,reapply}from"./chunk-W4CJRY4K.js";import{performWrite}from"./chunk-QTQKQLPL.js";import{addSpend,
readSpend,renderSpend}from"./chunk-376ZNI3Z.js";import{renderMarker}from"./chunk-BO4YCUIM.js";import{explain}from"./chunk-J7DWAV5D.js";async function listOwnIssues(github,name){let{octokit,at}=github,creator=await findOwnLogin(github);return(await octokit.paginate(octokit.rest.issues.listForRepo,{...at,creator,state:"all",per_page:100})).
flatMap(issue=>{let marker=readOwnMarker(issue,creator,name);return marker?.kind==="issue"?[{number:issue.number,key:marker.payload,body:issue.body??""}]:[]})}async function upsertIssue(github,name,{key,
title,body:text,reopen}){let{octokit,at}=github,body=`${renderMarker("issue",name,key)}
${text}`,existing=(await listOwnIssues(github,name)).find(issue=>issue.key===key);existing?await octokit.rest.issues.update({...at,issue_number:existing.number,title,body,...reopen&&{state:"open"}}):await octokit.
rest.issues.create({...at,title,body})}function applyTrackerWrite(github,name,write,log){return reapply(async()=>{if(write.kind==="issue")return upsertIssue(github,name,write);if(write.kind==="comment")return upsertComment(github,name,write);
if(write.kind==="rerun")return rerun(github,write);try{await openDraft(github,write)}catch(error){if(!(error instanceof HostError)||error.isTransient)throw error;log.warn(`No pull request could be ope\
ned, so the patch goes in an issue. ${error.message}`),await upsertIssue(github,name,write.fallback)}},github.signal)}async function upsertComment(github,name,{number,key,body:text,costUsd,onlyEdit}){
let{octokit,at}=github,[own,comments]=await Promise.all([findOwnLogin(github),octokit.paginate(octokit.rest.issues.listComments,{...at,issue_number:number,per_page:100})]),existing=comments.findLast(comment=>{
let marker=readOwnMarker(comment,own,name);return marker?.kind==="comment"&&marker.payload===key}),start=`${renderMarker("comment",name,key)}
${text}

`;if(existing?.body?.startsWith(start))return;let body=start+renderSpend(addSpend(readSpend(existing?.body??""),costUsd));existing?await octokit.rest.issues.updateComment({...at,comment_id:existing.id,
body}):onlyEdit||await octokit.rest.issues.createComment({...at,issue_number:number,body})}async function rerun({octokit,at},{run,attempt}){let{data}=await octokit.rest.actions.getWorkflowRun({...at,run_id:run});
data.run_attempt===attempt&&data.status==="completed"&&await octokit.rest.actions.reRunWorkflowFailedJobs({...at,run_id:run})}async function openDraft({octokit,at},write){let{git,pulls}=octokit.rest,{
branch,base,parent,title,body}=write;if(!((await pulls.list({...at,head:`${at.owner}:${branch}`,state:"all"})).data.length>0)){if(!await orNothing(git.getRef({...at,ref:`heads/${branch}`}),404)){let{tree:baseTree}=(await git.
getCommit({...at,commit_sha:parent})).data,existing=(await git.getTree({...at,tree_sha:baseTree.sha,recursive:"true"})).data.tree,modeOf=path=>existing.some(entry=>entry.path===path&&entry.mode==="100\
755")?"100755":"100644",entries=write.files.map(file=>({...file,mode:modeOf(file.path),type:"blob"})),tree=(await git.createTree({...at,base_tree:baseTree.sha,tree:entries})).data.sha,{sha}=(await git.
createCommit({...at,message:title,tree,parents:[parent]})).data;await git.createRef({...at,ref:`refs/heads/${branch}`,sha})}await pulls.create({...at,head:branch,base,title,body,draft:!0})}}async function postToTracker(writes,github,run){let failures=[];for(let write of writes)await performWrite(write,one=>applyTrackerWrite(github,run.settings.name,one,run.log),run).catch(error=>{run.signal.
throwIfAborted(),failures.push(run.redactor.mask(explain(error)))});return failures}export{listOwnIssues,postToTracker};
