import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as d}from"./chunk-EFA2AB6B.js";import{a as o}from"./chunk-EL2KSAR6.js";import{spawn as l}from"node:child_process";var a=class extends d{static{o(this,"GitError")}name="GitError"},u={GIT_HTTP_LOW_SPEED_LIMIT:"1",GIT_HTTP_LOW_SPEED_TIME:"60"},c=class{static{o(this,"Git")}#e;#t;#r;constructor(e,t,r=process.env){this.#e=
e,this.#r=t,this.#t={...u,...r,LC_ALL:"C",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0"},delete this.#t.GIT_DIFF_OPTS}spawn(e,{config:t={},env:r}={}){let n=e[0]==="fetch"&&process.platform!=="win32",
i=l("git",e,{cwd:this.#e,env:{...this.#t,...h(t,this.#t),...r},signal:this.#r,detached:n,windowsHide:!0});return n&&i.once("error",()=>g(i)),i.stdin.on("error",()=>{}),i}async*stream(e,t={}){let r=this.
spawn(e,t),n=f(r,t.okCodes);r.stdin.end(t.input);try{yield*r.stdout;let i=await n;if(this.#r.throwIfAborted(),i!==void 0)throw new a(`git ${e[0]} failed: ${i}`)}finally{r.kill()}}async bytes(e,t){let r=[];
for await(let n of this.stream(e,t))r.push(n);return Buffer.concat(r)}async text(e,t){return(await this.bytes(e,t)).toString().replace(/\r?\n$/,"")}async optional(e,t){return await this.text(e,{...t,okCodes:[
1,128]})||void 0}};function f(s,e=[]){let t="";return s.stderr.on("data",r=>{t=(t+r.toString()).slice(-2e3)}),new Promise(r=>{s.on("error",n=>r(n.code==="ENOENT"?"git was not found. Install git 2.31 o\
r later.":n.message)),s.on("close",n=>r(n===0||e.includes(n??-1)?void 0:t.trim()||`exit code ${n}`))})}o(f,"failureOf");function g({pid:s}){try{s!==void 0&&process.kill(-s,"SIGKILL")}catch{}}o(g,"kill\
Group");function h(s,e){let t=Number(e.GIT_CONFIG_COUNT)||0,r={};for(let[n,i]of Object.entries(s))r[`GIT_CONFIG_KEY_${t}`]=n,r[`GIT_CONFIG_VALUE_${t++}`]=i;return{...r,GIT_CONFIG_COUNT:String(t)}}o(h,
"configVariables");export{a,c as b,f as c};
