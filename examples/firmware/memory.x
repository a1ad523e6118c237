/* What QEMU's mps2-an386 (Cortex-M4) and microbit (Cortex-M0) both have. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
