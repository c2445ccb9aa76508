import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{safeLine,safeProse}from"./chunk-YMOZBPRR.js";import{isShown}from"./chunk-C5DOSAMW.js";import{codeBlock,codeSpan,details,link}from"./chunk-JZHDT23H.js";import{SEVERITIES}from"./chunk-5COAZGK7.js";
import{capitalize,formatPercent,formatUsd,listSome,plural,truncate}from"./chunk-7ECRVK3X.js";function headline(report){let found=describeFindings(report);if(report.status==="skipped")return found?`Review skipped, with ${found} open`:"Review skipped";if(report.status==="failed")return found?`R\
eview failed, with ${found} so far`:"Review failed";let outcome=describeOutcome(report);if(report.status==="partial")return["Partial review",found,outcome].filter(Boolean).join(" \xB7 ");if(!report.assessment)
return["Checks only",found??"nothing found",outcome].filter(Boolean).join(" \xB7 ");let quiet=report.doubts.length>0?"Nothing to show":report.findings.some(({closure})=>closure)?"No open findings":"No\
 findings";return[found??quiet,outcome].filter(Boolean).join(" \xB7 ")}function describeFindings({findings}){let shown=findings.filter(isShown);if(shown.length===0)return;let counts=[...SEVERITIES.map(
severity=>[severity,shown.filter(one=>!one.doubtful&&one.severity===severity)]),["doubtful",shown.filter(one=>one.doubtful)]].flatMap(([label,group])=>group.length>0?[`${group.length} ${label}`]:[]);return`${plural(
shown.length,"finding")} (${counts.join(", ")})`}function describeOutcome({decision}){return decision.verdict==="approve"?"approved":decision.verdict==="request_changes"?"changes requested":decision.verdict===
"escalate"?"escalated: confidence is too low, so a person should review this":decision.proposal==="approve"?"proposes approval; a person decides":decision.proposal==="request_changes"?"proposes reques\
ting changes; a person decides":decision.wouldApprove?"would approve":void 0}function isRevocable({how}){return how==="resolved"||how==="downvoted"}function describeClosure({how,by}){return how==="withdrawn"?`withdrawn after a reply from ${by}`:`${how} by ${by}`}function firmestOf(closures){
return closures.find(({byAuthor})=>!byAuthor)??closures[0]}var BADGES={critical:"\u{1F534}",major:"\u{1F7E0}",minor:"\u{1F7E1}"},LONGEST_FIX=6e3;function renderInlineComment(finding,span,view){let isWhole=span.line===finding.line&&span.endLine===finding.endLine,
source=finding.source==="model"?`${formatPercent(finding.confidence)} confident`:codeSpan(finding.source);return[renderTitle(finding,view),...renderDetail(finding,view,isWhole),`<sub>${finding.category}\
 \xB7 ${source} \xB7 Useful? React with \u{1F44D} or \u{1F44E}</sub>`].join(`

`)}function renderBriefItem(finding,view){return`- ${renderTitle(finding,view)} \xB7 ${renderPlace(finding,view)}`}function renderFullItem(finding,view){let confidence=finding.doubtful?` \xB7 ${formatPercent(
finding.confidence)} confident`:"";return[`${renderTitle(finding,view)} \xB7 ${renderPlace(finding,view)}${confidence}`,...renderDetail(finding,view,!1)].join(`

`)}function renderTitle({severity,title,verification},view){return`${BADGES[severity]} **${capitalize(severity)}${verification==="unverified"?", unverified":""}:** ${safeLine(title,view.allowedDomains)}`}
function renderDetail(finding,view,oneClick){let{description,rule,evidence,fix}=finding;return[safeProse(description,view.allowedDomains),rule?`**Rule:** ${safeLine(rule,view.allowedDomains)}`:"",!rule&&
evidence?`**Evidence:** ${safeLine(evidence,view.allowedDomains)}`:"",!fix||fix.code.length>LONGEST_FIX?"":renderFix(fix.code,oneClick&&fix.applicable)].filter(Boolean)}function renderFix(code,oneClick){
return oneClick?codeBlock(code,"suggestion"):code===""?"Suggested: remove this code.":`Suggested:

${codeBlock(code)}`}function renderPlace({file,side,line,endLine,code},{pull}){let label=codeSpan(`${truncate(file,300)}${code===""?"":`:${line}`}`);if(!pull)return label;let path=file.toWellFormed().
split("/").map(encodeURIComponent).join("/"),lines=code===""?"":`#L${line}${endLine>line?`-L${endLine}`:""}`;return link(label,`${pull.blobUrl}/${side==="new"?pull.head:pull.mergeBase}/${path}${lines}`)}
var COMMENT=/^\S+ \*\*(?<severity>\w+)(?<unverified>, unverified)?:\*\* (?<title>[^\n]*)\n\n(?<description>.*?)\n*(?:`{3,}suggestion\n.*)?<sub>(?<category>[a-z_]{1,30}) · (?<percent>\d{1,2}|100)% confident[^\n]*$/msu;
function readInlineComment(body){let{title="",description="",category="bug",...said}=COMMENT.exec(body)?.groups??{},severity=SEVERITIES.find(name=>name===said.severity?.toLowerCase()),verification=said.
unverified?"unverified":void 0;return severity&&{severity,category,title,description,confidence:Number(said.percent)/100,verification}}function renderSummary(report,view,options){let most=Math.max(report.findings.length,report.files.length*2,report.fixed.length+report.memory.fixedBefore.length,1),text=compose(report,view,options,most);
for(;text.length>options.limit&&most>0;)most=Math.floor(most*.75),text=compose(report,view,options,most);return text}function compose(report,view,options,most){let shown=report.findings.filter(isShown),
listed=shown.slice(0,most),commented=listed.filter(({placement})=>options.briefInline&&placement==="inline"),explained=listed.filter(finding=>!commented.includes(finding)&&!finding.doubtful),minor=explained.
filter(({severity})=>severity==="minor"),serious=explained.filter(finding=>!minor.includes(finding)),listBriefly=findings=>findings.map(finding=>renderBriefItem(finding,view)).join(`
`),fold=(label,findings)=>findings.length>0&&details(label,findings.map(finding=>renderFullItem(finding,view)).join(`

`)),doubtful=listed.filter(finding=>finding.doubtful),{assessment}=report;return[`### Second Look: ${headline(report)}`,renderMentions(options.mentions??[]),...report.notices.slice(0,10).map(notice=>`\
> ${safeLine(truncate(notice,1e3),view.allowedDomains)}`),listBriefly(commented),...serious.map(finding=>renderFullItem(finding,view)),listBriefly(minor),fold(`More on ${minor.length===1?"the minor fi\
nding":"the minor findings"}`,minor),fold(plural(doubtful.length,"doubtful finding"),doubtful),shown.length>most&&`${plural(shown.length-most,"more finding")} did not fit here. The job summary and the\
 result file have them.`,...report.notes.map(({title,paths})=>`**${safeLine(title,[])}:** ${listSome(paths.map(codeSpan),Math.min(most,20))}.`),renderHeldGate(report,view),assessment?.summary&&details(
"What changed",safeProse(assessment.summary,view.allowedDomains)),renderEnded("fixed",[...report.fixed,...report.memory.fixedBefore],view,most),renderEnded("closed",report.findings.filter(({closure})=>closure),
view,most),renderUnread(report.files,"missed","not reviewed",most),renderUnread(report.files,"partly","reviewed in part",most),renderUnread(report.files,"left-out","left out",most),renderFooter(report,
view)].filter(Boolean).join(`

`)}function renderMentions(handles){return handles.length>0?`cc ${handles.map(handle=>`@${handle}`).join(" ")}`:""}function renderHeldGate({decision},view){let[first]=decision.held;if(!first)return"";
let others=decision.held.slice(1).filter(({gate})=>gate!=="model-verdict"),reasons=first.gate==="findings"?[first]:[first,...others];return`Not approved: ${safeLine(truncate(reasons.map(({why})=>why).
join("; "),1500),view.allowedDomains)}.`}function renderEnded(label,findings,view,most){if(findings.length===0)return"";let items=findings.slice(0,most).map(({title,file,closure})=>{let how=closure?` \
\xB7 ${safeLine(describeClosure(closure),[])}`:"";return`- ${safeLine(title,view.allowedDomains)} \xB7 ${codeSpan(file)}${how}`});return details(`${findings.length} ${label}`,items.join(`
`))}function renderUnread(files,state,label,most){let unread=files.filter(file=>file.state===state);if(unread.length===0)return"";let items=unread.slice(0,most).map(({path,reason})=>`- ${codeSpan(path)}\
: ${safeLine(reason??"",[])}`);return unread.length>most&&items.push(`- and ${unread.length-most} more`),details(`${plural(unread.length,"file")} ${label}`,items.join(`
`))}function renderFooter({assessment,model,usage,seconds},{pull,runUrl}){let parts=[pull&&`commit ${codeSpan(pull.head.slice(0,7))}`,assessment&&`risk ${assessment.riskScore}/10`,usage.requests>0&&codeSpan(
model),usage.costUsd===null?"cost unknown":formatUsd(usage.costUsd),`${Math.round(seconds)} s`,runUrl&&link("run",runUrl)];return`<sub>${capitalize(parts.filter(Boolean).join(" \xB7 "))}</sub>`}export{headline,isRevocable,describeClosure,firmestOf,renderInlineComment,readInlineComment,renderSummary,renderMentions};
