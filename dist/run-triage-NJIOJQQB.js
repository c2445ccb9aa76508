import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderTriage,renderTriageText,runTriage,toTriageResult,triageHeadline}from"./chunk-SDPGMYZI.js";import"./chunk-VF6XAN7X.js";import{changelessSubject,openLocalSubject}from"./chunk-4FWTU366.js";
import"./chunk-2COZDRHP.js";import{loadSettings}from"./chunk-O5WH2XLY.js";import"./chunk-XXVEFO2X.js";import"./chunk-YVQJRZJF.js";import"./chunk-AEEXSMUY.js";import"./chunk-WP62XYAO.js";
import"./chunk-4H3B4JYG.js";import"./chunk-MGJVYH3V.js";import"./chunk-NRSKJQKH.js";import"./chunk-K2LZHKT6.js";import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";
import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-JGFSK5F6.js";import"./chunk-OFVL3MY3.js";import"./chunk-ZYKFKSZR.js";import"./chunk-Z2KMS4CW.js";
import"./chunk-RJJWE7EK.js";import"./chunk-ZXWTED5X.js";import"./chunk-W2NX3HT3.js";import"./chunk-WHMS3QH7.js";import"./chunk-AJBF2BDU.js";import"./chunk-4Y74TOWG.js";
import"./chunk-JZHDT23H.js";import{endRun}from"./chunk-OPTEQDLB.js";import{printJson,printText}from"./chunk-BH4S2TI7.js";import"./chunk-NNEJALVI.js";import"./chunk-W7WULOGX.js";
import"./chunk-DDW5Q2DX.js";import"./chunk-ZXEXN5BP.js";import"./chunk-KZXTY7A6.js";import"./chunk-ZXGWKT4W.js";import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";
import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";
import"./chunk-N3N5DDGO.js";import"./chunk-P6VUBDLF.js";import"./chunk-QCX2OG7Q.js";import{InputError}from"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function triage(format,started){let{log,signal}=started,cwd=process.cwd(),subject=await openLocalSubject({cwd,log,signal}).catch(error=>error instanceof InputError?changelessSubject(cwd):Promise.
reject(error));try{let run={...started,settings:await loadSettings(started.flags,path=>subject.trusted.bytes(path),log)},found=await runTriage(subject,{logs:[],history:[]},run);format==="json"?printJson(
toTriageResult(found)):printText(format==="markdown"?renderTriage(found,[],run.settings):renderTriageText(found)),await endRun(run,found.status,triageHeadline(found),found.status==="failed"?{code:2,why:found.
notices.join(`
`)}:{code:0})}finally{await subject.close()}}export{triage};
