import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderTriage,renderTriageText,runTriage,toTriageResult,triageExit,triageHeadline}from"./chunk-POMLMBR3.js";import"./chunk-VF6XAN7X.js";import"./chunk-5UHQZAXF.js";import{changelessSubject,
openLocalSubject}from"./chunk-UGGCAMG7.js";import"./chunk-2COZDRHP.js";import{loadSettings}from"./chunk-RCBQL7XY.js";import"./chunk-XXVEFO2X.js";import"./chunk-AAB5GGME.js";
import"./chunk-AEEXSMUY.js";import"./chunk-XHACESO2.js";import"./chunk-4H3B4JYG.js";import"./chunk-MGJVYH3V.js";import"./chunk-NRSKJQKH.js";import"./chunk-K2LZHKT6.js";
import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-JGFSK5F6.js";import"./chunk-ECSMYPUE.js";
import"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-W2NX3HT3.js";import"./chunk-WHMS3QH7.js";
import"./chunk-AJBF2BDU.js";import"./chunk-4Y74TOWG.js";import"./chunk-JZHDT23H.js";import{endRun}from"./chunk-GV5S7NV3.js";import{printJson,printText}from"./chunk-BH4S2TI7.js";
import"./chunk-MPTTYWLL.js";import"./chunk-W7WULOGX.js";import"./chunk-DDW5Q2DX.js";import"./chunk-ZXEXN5BP.js";import"./chunk-KZXTY7A6.js";import"./chunk-ZXGWKT4W.js";
import"./chunk-JFYYI3TB.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-N3N5DDGO.js";import"./chunk-P6VUBDLF.js";import"./chunk-QCX2OG7Q.js";
import{InputError}from"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";async function triage(format,started){let{log,signal}=started,cwd=process.cwd(),subject=await openLocalSubject({cwd,log,signal}).catch(error=>error instanceof InputError?changelessSubject(cwd):Promise.
reject(error));try{let run={...started,settings:await loadSettings(started.flags,subject.trusted,log)},found=await runTriage(subject,{logs:[],history:[]},run);format==="json"?printJson(toTriageResult(
found)):printText(format==="markdown"?renderTriage(found,[],run.settings):renderTriageText(found)),await endRun(run,found.status,triageHeadline(found),triageExit(found))}finally{await subject.close()}}export{triage};
