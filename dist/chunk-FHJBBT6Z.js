import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{SecondLookError}from"./chunk-WV7CC7I5.js";import{spawn}from"node:child_process";var GitError=class extends SecondLookError{name="GitError"},STALL_LIMIT={GIT_HTTP_LOW_SPEED_LIMIT:"1",GIT_HTTP_LOW_SPEED_TIME:"60"},Git=class{#cwd;#env;#signal;constructor(cwd,signal,env=process.env){
this.#cwd=cwd,this.#signal=signal,this.#env={...STALL_LIMIT,...env,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0"},delete this.#env.GIT_DIFF_OPTS}spawn(args,{config={},env}={}){let isGroup=args[0]===
"fetch"&&process.platform!=="win32",child=spawn("git",args,{cwd:this.#cwd,env:{...this.#env,...configVariables(config,this.#env),...env},signal:this.#signal,detached:isGroup,windowsHide:!0});return isGroup&&
child.once("error",()=>killGroup(child)),child.stdin.on("error",()=>{}),child}async*stream(args,options={}){let child=this.spawn(args,options),failure=failureOf(child,options.okCodes);child.stdin.end(
options.input);try{yield*child.stdout;let reason=await failure;if(this.#signal.throwIfAborted(),reason!==void 0)throw new GitError(`git ${args[0]} failed: ${reason}`)}finally{child.kill()}}async bytes(args,options){
let chunks=[];for await(let chunk of this.stream(args,options))chunks.push(chunk);return Buffer.concat(chunks)}async text(args,options){return(await this.bytes(args,options)).toString().replace(/\r?\n$/,
"")}async optional(args,options){return await this.text(args,{...options,okCodes:[1,128]})||void 0}};function failureOf(child,okCodes=[]){let stderr="";return child.stderr.on("data",chunk=>{stderr=(stderr+
chunk.toString()).slice(-2e3)}),new Promise(resolve=>{child.on("error",error=>resolve(error.code==="ENOENT"?"git was not found. Install git 2.31 or later.":error.message)),child.on("close",code=>resolve(
code===0||okCodes.includes(code??-1)?void 0:stderr.trim()||`exit code ${code}`))})}function killGroup({pid}){try{pid!==void 0&&process.kill(-pid,"SIGKILL")}catch{}}function configVariables(config,env){
let count=Number(env.GIT_CONFIG_COUNT)||0,variables={};for(let[key,value]of Object.entries(config))variables[`GIT_CONFIG_KEY_${count}`]=key,variables[`GIT_CONFIG_VALUE_${count++}`]=value;return{...variables,
GIT_CONFIG_COUNT:String(count)}}export{GitError,Git,failureOf};
