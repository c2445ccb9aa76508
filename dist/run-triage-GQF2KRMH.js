import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderTriage,renderTriageText,runTriage,toTriageResult,triageExit,triageHeadline}from"./chunk-2KCRFTRS.js";import"./chunk-VF6XAN7X.js";import"./chunk-I63FEF2N.js";import{changelessSubject,
openLocalSubject}from"./chunk-J7FP5BKE.js";import"./chunk-UNMGC7NH.js";import{loadSettings}from"./chunk-7QOKEUO4.js";import"./chunk-2COZDRHP.js";import"./chunk-BR24C3AX.js";
import"./chunk-XIT4AL65.js";import"./chunk-N4TPWY7O.js";import"./chunk-ZJP77KEI.js";import"./chunk-AIUUQEBN.js";import"./chunk-MGJVYH3V.js";import"./chunk-SVXKO2GC.js";
import"./chunk-44J5M7XD.js";import"./chunk-ZQLXGOSX.js";import"./chunk-QMW7TIII.js";import"./chunk-FHJBBT6Z.js";import"./chunk-4UYCWVC4.js";import"./chunk-XGURQCAB.js";
import"./chunk-7DWMVA7F.js";import"./chunk-A3E6FTDK.js";import"./chunk-HX5WFEXK.js";import"./chunk-QEVFKT37.js";import"./chunk-XVZTMFW5.js";import"./chunk-PSLLG4HZ.js";
import"./chunk-LOTPKTUN.js";import"./chunk-NIF5N34P.js";import"./chunk-7MVGSZQX.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-W2NX3HT3.js";
import"./chunk-WHMS3QH7.js";import"./chunk-AJBF2BDU.js";import"./chunk-4Y74TOWG.js";import"./chunk-JZHDT23H.js";import{endRun}from"./chunk-QVK65JEM.js";import{printJson,printText}from"./chunk-BH4S2TI7.js";
import"./chunk-P47XQD4I.js";import"./chunk-OJPJ5ETL.js";import"./chunk-DDW5Q2DX.js";import"./chunk-MDNIWMXR.js";import"./chunk-ZXEXN5BP.js";import"./chunk-WV7SHYKK.js";
import"./chunk-ND4ZJ5VB.js";import"./chunk-2Z2LGA3D.js";import"./chunk-D6RJG4UE.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-TC4GYQEZ.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-N3N5DDGO.js";
import"./chunk-DTKOFFMQ.js";import"./chunk-QCX2OG7Q.js";import{InputError}from"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";async function triage(format,started){let{log,signal}=started,cwd=process.cwd(),subject=await openLocalSubject({cwd,log,signal}).catch(error=>error instanceof InputError?changelessSubject(cwd):Promise.
reject(error));try{let run={...started,settings:await loadSettings(started.flags,subject.trusted,log)},found=await runTriage(subject,{logs:[],history:[]},run);format==="json"?printJson(toTriageResult(
found)):printText(format==="markdown"?renderTriage(found,[],run.settings):renderTriageText(found)),await endRun(run,found.status,triageHeadline(found),triageExit(found))}finally{await subject.close()}}export{triage};
