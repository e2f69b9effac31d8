/** The part of fflate that unpacks. It is reached only through load-inflaters.cjs. */
export { Gunzip, inflateSync, Unzlib, unzlibSync } from 'fflate';
