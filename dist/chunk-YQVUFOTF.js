import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{encodeState}from"./chunk-SXB67VPI.js";import{describeClosure,headline,isRevocable,renderInlineComment,renderMentions,renderSummary}from"./chunk-ZA6WA2N6.js";import{safeLine}from"./chunk-YMOZBPRR.js";
import{byImportance,commentableNumbers,isShown}from"./chunk-C5DOSAMW.js";import{digest}from"./chunk-ZXWTED5X.js";import{codeSpan}from"./chunk-JZHDT23H.js";import{isAtLeast,renderMarker}from"./chunk-5COAZGK7.js";
import{capitalize,plural}from"./chunk-7ECRVK3X.js";function routeFindings(findings,anchors,settings,posted){let room=settings.maxComments,place=(finding,doubtful)=>finding.withheld?["withheld",finding.withheld]:finding.mergedInto?["withheld",`merged i\
nto the finding of ${finding.mergedInto}`]:finding.closure?["withheld",describeClosure(finding.closure)]:doubtful?finding.confidence>=settings.proposeConfidence?["summary","confidence is below min_con\
fidence"]:finding.severity==="critical"?["summary","doubtful, but critical if true"]:["withheld","confidence is below propose_confidence"]:posted.has(finding.id)?["inline","commented on in an earlier \
run"]:isAtLeast(finding.severity,settings.inlineSeverity)?anchorOf(finding,anchors)?finding.carried?["summary","listed in an earlier run"]:room===0?["summary","beyond max_comments"]:(room--,["inline",
"confident, severe enough and in the diff"]):["summary","not on a line of the diff that takes comments"]:["summary","severity is below inline_severity"];return findings.toSorted(byImportance).map(finding=>{
let doubtful=finding.confidence<settings.minConfidence,[placement,reason]=place(finding,doubtful);return{...finding,placement,reason,doubtful}})}function anchorOf({file,side,line,endLine,code},anchors){
return code===""?void 0:(anchors.get(file)??[]).flatMap(hunk=>{let numbers=commentableNumbers(hunk,side).filter(number=>number>=line&&number<=endLine),[first,last]=[numbers[0],numbers.at(-1)];return first===
void 0||last===void 0?[]:[{line:first,endLine:last}]}).sort((a,b)=>b.endLine-b.line-(a.endLine-a.line))[0]}var BODY_LIMIT=65e3,MOST_OWED=200;function planWrites(report,posting){let{pull,settings}=posting,review=posting.refusals.review?[]:planReviewWrite(report,posting),writes=[...planLift(report,posting),...review,
...posting.refusals.close?[]:planCloses(report,posting),planSummary(report,posting)],isNews=report.usage.requests>0||review.length>0;return report.decision.tell&&isNews&&settings.notifyWebhook&&writes.
push({kind:"notify",text:`Second Look on ${pull.url}: ${headline(report)}`}),writes}function planSummary(report,{pull,refusals,settings,view}){let{memory,decision}=report,findings=report.findings.filter(
finding=>isShown(finding)||finding.closure||finding.mergedInto),kind=decision.verdict==="approve"?"given":decision.wouldApprove?"would":void 0,approval=memory.approval??(kind&&{kind,at:memory.at}),state=encodeState(
pull.head,{memory:{...memory,approval},findings,fixed:[...report.fixed,...memory.fixedBefore]}),owed=refusals.review?findings.filter(finding=>isShown(finding)&&!finding.carried):[],payload=[state,...owed.
slice(0,MOST_OWED).map(({id})=>id)].join("."),marker=renderMarker("summary",settings.name,payload),mentions=decision.tell?settings.notify:[];return{kind:"summary",body:`${marker}
${renderSummary(report,view,{limit:BODY_LIMIT-marker.length,briefInline:!0,mentions})}`}}function readOwed({payload}){return payload.split(".").slice(2)}function planLift({decision,status,findings},{ownVerdict,
headMoved,refusals}){return!ownVerdict||ownVerdict===decision.verdict||headMoved||refusals.lift?[]:ownVerdict==="approve"?[{kind:"lift",verdict:ownVerdict,message:"The pull request no longer earns thi\
s approval. The summary says why."}]:status==="complete"&&!findings.some(finding=>isShown(finding)&&!finding.doubtful&&finding.severity==="critical")?[{kind:"lift",verdict:ownVerdict,message:"No criti\
cal finding is open any more."}]:[]}function planCloses({findings,fixed,memory},{threads,pull}){let open=new Set(threads.filter(({outcome})=>!outcome).map(({findingId})=>findingId));return[...[...fixed,
...memory.fixedBefore].map(({id})=>({findingId:id,outcome:"fixed",byAuthor:!1,note:`\u2705 Fixed as of ${codeSpan(pull.head.slice(0,7))}.`})),...findings.flatMap(({id,closure})=>{if(!closure||isRevocable(
closure))return[];let outcome=closure.how==="withdrawn"?"withdrawn":"dismissed";return[{findingId:id,outcome,byAuthor:closure.byAuthor,note:`${safeLine(capitalize(describeClosure(closure)),[])}.`}]})].
filter(({findingId})=>open.has(findingId)).map(close=>({kind:"close",...close}))}function planReviewWrite(report,{pull,anchors,threads,ownVerdict,refusals,settings,view}){let posted=postedIds(threads),
comments=report.findings.flatMap(finding=>{let span=finding.placement==="inline"&&!posted.has(finding.id)&&anchorOf(finding,anchors);if(!span)return[];let body=`${renderMarker("finding",settings.name,
finding.id)}
${renderInlineComment(finding,span,view)}`;return[{path:finding.file,side:finding.side,...span,body}]}),{verdict:decided,tell}=report.decision,stands=decided===ownVerdict&&(decided==="request_changes"||
report.usage.requests===0),verdict=decided==="escalate"||stands?"comment":decided;if(verdict==="comment"&&comments.length===0&&!refusals.anchors)return[];let text=refusals.anchors?renderSummary(report,
view,{limit:BODY_LIMIT,briefInline:!1}):[describeReview(report,verdict,comments.length),renderMentions(tell&&verdict!=="comment"?settings.notify:[])].join(`

`).trim(),key=digest(pull.head,verdict,report.findings.filter(isShown).map(({id})=>id));return[{kind:"review",verdict,comments,body:`${renderMarker("review",settings.name,key)}
${text}`}]}function postedIds(threads){return new Set(threads.filter(({outcome})=>outcome!=="fixed").map(({findingId})=>findingId))}function describeReview({assessment},verdict,comments){return verdict===
"approve"?`Second Look approves: every gate passed, and the risk is ${assessment?.riskScore}/10.`:verdict==="request_changes"?"Second Look requests changes because of a critical finding.":`Second Look\
 has ${plural(comments,"new comment")}.`}export{routeFindings,BODY_LIMIT,planWrites,readOwed,postedIds};
