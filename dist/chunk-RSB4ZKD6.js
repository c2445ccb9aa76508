import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{orNothing}from"./chunk-IQRS536A.js";import{memoizeSuccess}from"./chunk-LZ6NGDT4.js";function defaultBranchFiles({octokit,at},tip){let read=memoizeSuccess(async path=>(await orNothing(octokit.rest.repos.getContent({...at,path,ref:tip}),404))?.data),entries=async folder=>{let data=await read(
folder);return Array.isArray(data)?data:[]},list=async folder=>(await Promise.all((await entries(folder)).map(async({path,type})=>type==="dir"?list(path):[path]))).flat();return{list,names:async folder=>(await entries(
folder)).map(({name})=>name),async bytes(path){let data=await read(path);return data&&"content"in data?Buffer.from(data.content,"base64"):void 0}}}export{defaultBranchFiles};
