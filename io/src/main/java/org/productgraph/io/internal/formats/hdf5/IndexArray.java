package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;

/**
 * The fixed and extensible arrays in which HDF5 1.10 lists chunks. jHDF's reader of them stops at
 * the first chunk that was never written, and misplaces the chunks of an array that can grow.
 */
final class IndexArray {
  /** Every block begins with a signature, a version and the kind of its entries. */
  private static final int START = 6;

  private static final int CHECKSUM = 4;

  /** Receives the bytes of an entry. */
  interface EntryVisitor {
    void visit(long number, ByteBuffer entry);
  }

  private final HdfBackingStorage storage;
  private final EntryVisitor visitor;
  private final int addressBytes;
  private int entryBytes;
  private long pageLength;

  /** The size of the field in which a block of an extensible array notes its first entry. */
  private int offsetBytes;

  IndexArray(HdfBackingStorage storage, EntryVisitor visitor) {
    this.storage = storage;
    this.visitor = visitor;
    addressBytes = storage.getSizeOfOffsets();
  }

  void visitFixed(long address) {
    ByteBuffer header = block(address, "FAHD", 2L + storage.getSizeOfLengths() + addressBytes);
    entryBytes = Byte.toUnsignedInt(header.get());
    pageLength = 1L << header.get();
    long count = Utils.readBytesAsUnsignedLong(header, storage.getSizeOfLengths());
    long values = address(header);
    if (values == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    if (count <= pageLength) {
      visitEntries(afterOwner(values, "FADB", count * entryBytes), 0, count);
      return;
    }
    long pages = (count + pageLength - 1) / pageLength;
    ByteBuffer written = afterOwner(values, "FADB", (pages + 7) / 8);
    visitPages(values + written.limit(), 0, count, page -> isSet(written, page));
  }

  /**
   * The first entries are in the index block. The others are in groups of data blocks: group g has
   * 2^floor(g/2) blocks, each 2^ceil(g/2) times as long as the shortest. The index block points to
   * the blocks of the first groups, and to a secondary block for each later group.
   */
  void visitExtensible(long address) {
    int statistics = 6 * storage.getSizeOfLengths();
    ByteBuffer header = block(address, "EAHD", 6L + statistics + addressBytes);
    entryBytes = Byte.toUnsignedInt(header.get());
    int numberBits = header.get();
    int direct = Byte.toUnsignedInt(header.get());
    int shortest = Byte.toUnsignedInt(header.get());
    int fewestBlocks = Byte.toUnsignedInt(header.get());
    pageLength = 1L << header.get();
    offsetBytes = (numberBits + 7) / 8;
    long indexAddress = address(header.position(header.position() + statistics));
    if (indexAddress == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    int groups = 1 + numberBits - Integer.numberOfTrailingZeros(shortest);
    int firstGroups = 2 * Integer.numberOfTrailingZeros(fewestBlocks);
    long pointers = 2L * (fewestBlocks - 1) + groups - firstGroups;
    ByteBuffer index =
        afterOwner(indexAddress, "EAIB", (long) direct * entryBytes + pointers * addressBytes);
    visitEntries(index, 0, direct);
    long first = direct;
    for (int group = 0; group < groups; group++) {
      long blocks = 1L << (group / 2);
      long length = (long) shortest << ((group + 1) / 2);
      if (group < firstGroups) {
        for (int k = 0; k < blocks; k++) {
          visitDataBlock(address(index), first + k * length, length, page -> true);
        }
      } else {
        visitSecondaryBlock(address(index), first, blocks, length);
      }
      first += blocks * length;
    }
  }

  private void visitSecondaryBlock(long address, long first, long blocks, long length) {
    if (address == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    long pages = length > pageLength ? length / pageLength : 0;
    int bitmapBytes = Math.toIntExact(blocks * ((pages + 7) / 8));
    ByteBuffer block =
        afterOwner(address, "EASB", offsetBytes + bitmapBytes + blocks * addressBytes);
    ByteBuffer written = block.slice(block.position() + offsetBytes, bitmapBytes);
    block.position(block.position() + offsetBytes + bitmapBytes);
    for (int k = 0; k < blocks; k++) {
      long before = k * pages;
      visitDataBlock(
          address(block), first + k * length, length, page -> isSet(written, before + page));
    }
  }

  private void visitDataBlock(long address, long first, long length, IntPredicate written) {
    if (address == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    if (length > pageLength) {
      visitPages(
          address + afterOwner(address, "EADB", offsetBytes).limit(), first, length, written);
    } else {
      ByteBuffer block = afterOwner(address, "EADB", offsetBytes + length * entryBytes);
      visitEntries(block.position(block.position() + offsetBytes), first, length);
    }
  }

  private void visitPages(long address, long first, long count, IntPredicate written) {
    for (int page = 0; page * pageLength < count; page++) {
      if (written.test(page)) {
        long length = Math.min(pageLength, count - page * pageLength);
        long start = address + page * (pageLength * entryBytes + CHECKSUM);
        visitEntries(checked(start, length * entryBytes), first + page * pageLength, length);
      }
    }
  }

  private void visitEntries(ByteBuffer block, long first, long count) {
    for (long k = 0; k < count; k++) {
      visitor.visit(
          first + k, block.slice(block.position(), entryBytes).order(ByteOrder.LITTLE_ENDIAN));
      block.position(block.position() + entryBytes);
    }
  }

  private static boolean isSet(ByteBuffer bitmap, long bit) {
    return (bitmap.get(bitmap.position() + (int) (bit / 8)) & (0x80 >> (bit % 8))) != 0;
  }

  private long address(ByteBuffer block) {
    return Utils.readBytesAsUnsignedLong(block, addressBytes);
  }

  /** Returns a block at its content, which follows the address of the array's header. */
  private ByteBuffer afterOwner(long address, String signature, long contentBytes) {
    return block(address, signature, addressBytes + contentBytes).position(START + addressBytes);
  }

  private ByteBuffer block(long address, String signature, long contentBytes) {
    ByteBuffer block = checked(address, START + contentBytes);
    Damage.requireSignature(block, signature);
    return block.position(START);
  }

  private ByteBuffer checked(long address, long bytes) {
    ByteBuffer block = storage.readBufferFromAddress(address, Math.toIntExact(bytes + CHECKSUM));
    ChecksumUtils.validateChecksum(block);
    return block.rewind();
  }
}
