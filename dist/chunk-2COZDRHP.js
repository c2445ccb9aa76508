import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{readdir,readFile,realpath,stat}from"node:fs/promises";import{join,posix,sep}from"node:path";function folderFiles(root){let list=async folder=>{let lists=(await readdir(join(root,folder),{withFileTypes:!0}).
catch(()=>[])).map(async entry=>{let path=posix.join(folder,entry.name);return entry.isDirectory()?list(path):[path]});return(await Promise.all(lists)).flat()};return{list,names:folder=>readdir(join(root,
folder)).catch(()=>[]),bytes:async path=>{let real=await realpath(join(root,path)).catch(()=>{});if(real?.startsWith(join(await realpath(root),sep)))return(await stat(real)).isFile()?readFile(real):void 0}}}export{folderFiles};
