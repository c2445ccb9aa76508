import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{requireRoot}from"./chunk-RUTGNXQB.js";import{connectRepository}from"./chunk-2PSKX57G.js";import{agentExit,agentHeadline,idleReport,objectToEvent,renderAgentText,renderAgents,runAgent,
toAgentResult,withSettingsOf,withStage}from"./chunk-KAZRG5SJ.js";import{describeOccasion,findAgentFiles,guessEventName,loadAgent,payloadSchema}from"./chunk-JJMB72LA.js";import"./chunk-JXNQNA5R.js";
import"./chunk-GDHDP3UJ.js";import"./chunk-C3SK75N6.js";import{readChecked}from"./chunk-AVGRPVHY.js";import"./chunk-VF6XAN7X.js";import"./chunk-I63FEF2N.js";import"./chunk-BQ7MY5GJ.js";
import{openLocalSubject}from"./chunk-J7FP5BKE.js";import"./chunk-UNMGC7NH.js";import{loadSettings}from"./chunk-7QOKEUO4.js";import{folderFiles}from"./chunk-2COZDRHP.js";import{
openPullSubject}from"./chunk-QJSTDZZR.js";import"./chunk-ZKDQO2YQ.js";import"./chunk-UIRN7EPE.js";import"./chunk-NJZ3YH7O.js";import"./chunk-BR24C3AX.js";import"./chunk-XIT4AL65.js";
import"./chunk-2LQO32U3.js";import"./chunk-IQRS536A.js";import"./chunk-ZL7OU6WJ.js";import"./chunk-ZDOF2JYE.js";import"./chunk-XN736UAC.js";import"./chunk-GO4QJAUL.js";
import"./chunk-RQAXPNFZ.js";import"./chunk-WX4L7K77.js";import"./chunk-VJXQCQOW.js";import"./chunk-ZJP77KEI.js";import"./chunk-AIUUQEBN.js";import"./chunk-MGJVYH3V.js";
import"./chunk-SVXKO2GC.js";import"./chunk-44J5M7XD.js";import"./chunk-ZQLXGOSX.js";import"./chunk-BWSENA7D.js";import"./chunk-HGBN2ENK.js";import"./chunk-MWBHUX7B.js";
import"./chunk-QMW7TIII.js";import"./chunk-A575SA2R.js";import"./chunk-4CAPH5YG.js";import"./chunk-FHJBBT6Z.js";import"./chunk-UBA6PAGS.js";import"./chunk-4UYCWVC4.js";
import"./chunk-XGURQCAB.js";import"./chunk-7DWMVA7F.js";import"./chunk-A3E6FTDK.js";import"./chunk-HX5WFEXK.js";import"./chunk-QEVFKT37.js";import"./chunk-XVZTMFW5.js";
import"./chunk-5WGIJKNC.js";import"./chunk-2GHQYJNP.js";import"./chunk-PSLLG4HZ.js";import"./chunk-LOTPKTUN.js";import"./chunk-NIF5N34P.js";import"./chunk-7MVGSZQX.js";
import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-W2NX3HT3.js";import"./chunk-WHMS3QH7.js";import"./chunk-AJBF2BDU.js";import"./chunk-4Y74TOWG.js";
import"./chunk-6WKBBXQ6.js";import"./chunk-JZHDT23H.js";import{endRun}from"./chunk-QVK65JEM.js";import{printJson,printText}from"./chunk-BH4S2TI7.js";import"./chunk-P47XQD4I.js";
import"./chunk-OJPJ5ETL.js";import"./chunk-DDW5Q2DX.js";import"./chunk-MDNIWMXR.js";import"./chunk-ZXEXN5BP.js";import"./chunk-WV7SHYKK.js";import"./chunk-ND4ZJ5VB.js";
import"./chunk-2Z2LGA3D.js";import"./chunk-D6RJG4UE.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-TC4GYQEZ.js";import"./chunk-GCRVCLZN.js";
import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-N3N5DDGO.js";import"./chunk-6VQQWQEN.js";
import"./chunk-DTKOFFMQ.js";import"./chunk-QCX2OG7Q.js";import{InputError}from"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";import{existsSync}from"node:fs";import{realpath}from"node:fs/promises";import{relative}from"node:path";async function tryAgent(file,options,started){let{log,signal,flags}=started,cwd=await requireRoot(signal),trusted=folderFiles(cwd),run={...started,settings:await loadSettings(flags,trusted,log)},[path=""]=await findAgentFiles(
trusted,run.settings.configDir,await fromRoot(cwd,file),log),agent=await loadAgent(trusted,path,log),payload=options.event===void 0?{}:await readChecked("--event",options.event,payloadSchema,run),github=await connectRepository(
options.repo,run.settings,signal).catch(error=>{if(!(error instanceof InputError)||options.repo!==void 0)throw error;log.warn(`The agent has no GitHub tools, and its labels and targets are not looked \
up. ${error.message}`)}),env={...process.env,...github&&{GITHUB_REPOSITORY:`${github.at.owner}/${github.at.repo}`}},occasion=describeOccasion(options.eventName??guessEventName(payload),payload,env),open=number=>number!==
void 0&&github?openPullSubject({github,number,name:run.settings.name,workspace:cwd,log,signal}):openLocalSubject({cwd,base:number===void 0?"HEAD":void 0,log,signal}),objection=options.event===void 0?void 0:
objectToEvent(agent,occasion),report=objection?idleReport(agent,"skipped",objection):await withStage({occasion,github,trusted,defaultBranch:"HEAD",open},run,async stage=>{let{settings}=await withSettingsOf(
agent,flags,stage,run);return runAgent(agent,stage,{...run,settings:{...settings,dryRun:!0}})});options.format==="json"?printJson(toAgentResult([report])):printText(options.format==="markdown"?renderAgents(
[report]):renderAgentText(report)),await endRun(run,report.status,agentHeadline([report]),agentExit([report]))}async function compile(files,options,run){let root=await requireRoot(run.signal),named=await Promise.
all(files.map(file=>fromRoot(root,file))),settings=await loadSettings(run.flags,folderFiles(root),run.log),{compileAgents}=await import("./compile-UGPWHKZN.js"),{lines,isStale}=await compileAgents(
{root,named,...options},{...run,settings});printText(lines.join(`
`)),isStale&&(process.exitCode=1)}async function fromRoot(root,file){if(!file.endsWith(".md")||!existsSync(file))return file;let path=relative(await realpath(root),await realpath(file));if(path.startsWith(
".."))throw new InputError(`${file} is outside the repository. Copy it in.`);return path}export{compile,tryAgent};
