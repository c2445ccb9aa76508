import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{announce,createOutputFolder,readInputs,runnerLog,setOutputs,writeJobSummary,writeOutputFile}from"./chunk-CUOTZHZB.js";import{runUrl}from"./chunk-A2SLQT7M.js";import{codeSpan,details,
table}from"./chunk-JZHDT23H.js";import{exportTrace,guardSecrets,watchInterrupts}from"./chunk-MPTTYWLL.js";import{checkGiven,resolveSettings}from"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";
import"./chunk-ZXEXN5BP.js";import"./chunk-KZXTY7A6.js";import{Trace}from"./chunk-ZXGWKT4W.js";import{eventsOf}from"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";
import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import{listSome,plural}from"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";
import"./chunk-N3N5DDGO.js";import{promptTokens}from"./chunk-QCX2OG7Q.js";import{explain}from"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";import{join}from"node:path";var TASKS={review:async()=>(await import("./review-RIPJBPEL.js")).reviewJob,publish:async()=>(await import("./publish-ODXDVG4R.js")).publishJob,report:async()=>(await import("./report-Y2LKWG6G.js")).
reportJob,triage:async()=>(await import("./triage-UEHCN44Z.js")).triageJob,canary:async()=>(await import("./canary-LMLADBBJ.js")).canaryJob};var MOST_STEPS=100;function renderTrace(events){let contexts=eventsOf(events,"context"),seen=["changed","related","rules"].flatMap(kind=>{let paths=[...new Set(contexts.flatMap(context=>context[kind]))],
label={changed:"Changed files",related:"Related code",rules:"Rules"}[kind];return paths.length>0?[`- ${label}: ${listSome(paths.map(codeSpan),40)}`]:[]}),zero=events[0]?.at??0,seconds=ms=>`${(ms/1e3).
toFixed(1)} s`,steps=events.filter(event=>event.type==="model"||event.type==="tool"||event.type==="write").sort((a,b)=>a.at-a.ms-(b.at-b.ms)).slice(0,MOST_STEPS).map(step=>{let what=step.type==="model"?
`Ask: ${step.purpose}, ${plural(promptTokens(step.tokens),"token")} in, ${step.tokens.output} out`:step.type==="tool"?`Tool: ${codeSpan(`${step.name} ${JSON.stringify(step.input)}`.slice(0,120))}`:`Wr\
ite: ${step.kind}`;return[seconds(step.at-step.ms-zero),seconds(step.ms),`${what}${step.error?" (failed)":""}`]});return[seen.length>0&&details("What the model saw",seen.join(`
`)),steps.length>0&&details("Timeline",table(["At","Took","Step"],steps))].filter(Boolean).join(`

`)}var inputs=readInputs(),{redactor,log}=guardSecrets(inputs,runnerLog),folder=await createOutputFolder(),{task="review",traceDir=join(folder,"trace"),...given}=checkGiven(inputs).values,trace=new Trace(
redactor,{task});async function run(){trace=new Trace(redactor,{task,url:runUrl(),folder:traceDir});let settings=resolveSettings(inputs);return(await TASKS[task]())({inputs,settings,log:trace.watch(log),
redactor,trace,signal:watchInterrupts(),url:runUrl(),saveFiles})}async function fail(error){let why2=redactor.mask(explain(error));return task==="review"||task==="publish"?(await import("./plan-outcome-BQYE5FTA.js")).
emptyOutcome("failed",why2):(await import("./outcome-FW75QGJF.js")).idleOutcome(task,"failed",why2)}async function saveFiles(files2){let paths={};for(let[name,value]of Object.entries(files2))paths[`${name}\
_file`]=await writeOutputFile(folder,name,value);return paths}var{outputs,files,summary,headline,notice,warning,exit}=await run().catch(fail),why=exit.code===0?void 0:exit.why;trace.record({type:"end",
status:String(outputs.status),headline,exitCode:exit.code,why});setOutputs({...outputs,trace_dir:trace.folder,...await saveFiles(files)});await writeJobSummary(`${summary}

${renderTrace(trace.events)}`);log.info(headline);notice&&announce("notice",notice);warning&&log.warn(warning);why!==void 0&&announce("error",why);await exportTrace(trace,given,log);process.exitCode=exit.
code;
