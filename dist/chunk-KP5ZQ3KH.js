import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{defaultBranchFiles}from"./chunk-2ENGCRJ3.js";import{connectWorkflow}from"./chunk-ZLVYLNLT.js";import{loadSettings}from"./chunk-7QOKEUO4.js";import{readSpentToday}from"./chunk-QJSTDZZR.js";async function openRepository(job,github=connectWorkflow(job.settings,job.signal),tip){let trusted=defaultBranchFiles(github,tip),settings=await loadSettings(job.inputs,trusted,job.log);return{github,
trusted,run:{...job,settings,spentToday:()=>readSpentToday(github)}}}export{openRepository};
