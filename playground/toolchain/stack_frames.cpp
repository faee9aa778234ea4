// A pass for Clang that makes WebAssembly's call stack visible.
//
// A function's variables and its place on the call stack are hidden from the program. It sees only
// a second stack, in its memory, which few functions use. So the collector would free what only a
// variable holds, and checkStack() could not measure a recursion. With this pass, each call first
// pushes the words that its caller still needs on that second stack, as a real processor would.

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/PassPlugin.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

#include <algorithm>
#include <vector>

namespace {

using namespace llvm;

using Values = SmallSetVector<Value*, 8>;

constexpr unsigned kWordBytes = 8;
constexpr unsigned kStackAlignment = 16;
constexpr unsigned kGlobalsSpace = 1;  // the address space of WebAssembly's globals

bool mayHoldPointer(const Value* value) {
  if (!isa<Instruction, Argument>(value)) return false;
  const Type* type = value->getType();
  if (type->isPointerTy()) return !isa<AllocaInst>(getUnderlyingObject(value));
  return type->isAggregateType() ||
         (!type->isFloatingPointTy() && type->getPrimitiveSizeInBits() >= 64);
}

// Such a call replaces its caller, so it takes no stack.
bool isJump(const CallBase& call) {
  if (!call.isTailCall() || isa<IntrinsicInst>(call) || call.isInlineAsm() ||
      call.getFunctionType()->isVarArg() || call.getType() != call.getFunction()->getReturnType())
    return false;
  // The code generator would copy such an argument into the frame that the jump gives up.
  if (call.hasByValArgument()) return false;
  const Value* result = &call;
  for (const Instruction* next = call.getNextNode();;) {
    if (const auto* exit = dyn_cast<ReturnInst>(next))
      return exit->getReturnValue() == nullptr || exit->getReturnValue() == result;
    if (const BasicBlock* after =
            isa<BranchInst>(next) ? next->getParent()->getSingleSuccessor() : nullptr) {
      for (const PHINode& phi : after->phis()) {
        if (phi.getIncomingValueForBlock(next->getParent()) == result) result = &phi;
      }
      next = &*after->getFirstNonPHIIt();
      if (!isa<ReturnInst, LifetimeIntrinsic>(next)) return false;
    } else if (isa<LifetimeIntrinsic>(next)) {
      next = next->getNextNode();
    } else {
      return false;
    }
  }
}

// The code generator makes a jump only of a call that has its own return right after it.
void giveJumpsTheirReturns(Function& function) {
  std::vector<CallInst*> jumps;
  for (Instruction& instruction : instructions(function)) {
    if (auto* call = dyn_cast<CallInst>(&instruction); call != nullptr && isJump(*call))
      jumps.push_back(call);
  }
  for (CallInst* call : jumps) {
    BasicBlock* block = call->getParent();
    block->splitBasicBlock(call->getNextNode());
    block->getTerminator()->eraseFromParent();
    IRBuilder<>(block).CreateRet(call->getType()->isVoidTy() ? nullptr : call);
  }
  if (!jumps.empty()) EliminateUnreachableBlocks(function);
}

bool needsFrame(const CallBase& call) {
  return !call.isInlineAsm() && !isa<IntrinsicInst>(call) && !isJump(call) &&
         !call.hasFnAttr(Attribute::ReturnsTwice);
}

// Steps backward over an instruction. A phi's operands are live in the blocks that they come from.
void passOver(Instruction& instruction, Values& live) {
  live.remove(&instruction);
  if (isa<PHINode>(instruction)) return;
  for (Value* operand : instruction.operands()) {
    if (mayHoldPointer(operand)) live.insert(operand);
  }
}

DenseMap<BasicBlock*, Values> liveAtEnds(Function& function) {
  DenseMap<BasicBlock*, Values> atEnd;
  SetVector<BasicBlock*> waiting;
  for (BasicBlock& block : function) waiting.insert(&block);
  while (!waiting.empty()) {
    BasicBlock* block = waiting.pop_back_val();
    Values live = atEnd[block];
    for (Instruction& instruction : reverse(*block)) passOver(instruction, live);
    for (BasicBlock* before : predecessors(block)) {
      Values& there = atEnd[before];
      const std::size_t count = there.size();
      there.insert(live.begin(), live.end());
      for (const PHINode& phi : block->phis()) {
        if (Value* value = phi.getIncomingValueForBlock(before); mayHoldPointer(value))
          there.insert(value);
      }
      if (there.size() > count) waiting.insert(before);
    }
  }
  return atEnd;
}

struct Site {
  CallBase* call;
  Values kept;
};

std::vector<Site> sitesOf(Function& function) {
  std::vector<Site> sites;
  DenseMap<BasicBlock*, Values> atEnd = liveAtEnds(function);
  for (BasicBlock& block : function) {
    Values& live = atEnd[&block];
    for (Instruction& instruction : reverse(block)) {
      live.remove(&instruction);
      if (auto* call = dyn_cast<CallBase>(&instruction); call != nullptr && needsFrame(*call))
        sites.push_back({call, live});
      passOver(instruction, live);
    }
  }
  return sites;
}

std::uint64_t bytesOf(const Value* value, const DataLayout& layout) {
  return alignTo(layout.getTypeAllocSize(value->getType()).getFixedValue(), kWordBytes);
}

// After an exception, the compiler's own code puts the stack pointer back.
void pushAround(const Site& site, std::uint64_t frameBytes, GlobalVariable* stackPointer) {
  IRBuilder<> code(site.call);
  Value* outer = code.CreateLoad(code.getInt64Ty(), stackPointer, /*isVolatile=*/true);
  Value* inner = code.CreateSub(outer, code.getInt64(frameBytes));
  code.CreateStore(inner, stackPointer, /*isVolatile=*/true);
  Value* frame = code.CreateIntToPtr(inner, code.getPtrTy());
  std::uint64_t offset = 0;
  for (Value* value : site.kept) {
    code.CreateAlignedStore(value, code.CreateConstInBoundsGEP1_64(code.getInt8Ty(), frame, offset),
                            Align(kWordBytes), /*isVolatile=*/true);
    offset += bytesOf(value, site.call->getDataLayout());
  }
  if (site.call->doesNotReturn()) return;
  if (auto* invoke = dyn_cast<InvokeInst>(site.call)) {
    if (invoke->getNormalDest()->getSinglePredecessor() == nullptr)
      SplitEdge(invoke->getParent(), invoke->getNormalDest());
    code.SetInsertPoint(invoke->getNormalDest()->getFirstInsertionPt());
  } else {
    code.SetInsertPoint(site.call->getNextNode());
  }
  code.CreateStore(outer, stackPointer, /*isVolatile=*/true);
}

struct StackFrames : PassInfoMixin<StackFrames> {
  static PreservedAnalyses run(Module& module, ModuleAnalysisManager& /*analyses*/) {
    auto* stackPointer =
        new GlobalVariable(module, Type::getInt64Ty(module.getContext()), /*isConstant=*/false,
                           GlobalValue::ExternalLinkage, nullptr, "__stack_pointer", nullptr,
                           GlobalValue::NotThreadLocal, kGlobalsSpace);
    for (Function& function : module) {
      giveJumpsTheirReturns(function);
      const std::vector<Site> sites = sitesOf(function);
      // The hidden frame has one size too, so the two stacks grow at about the same rate.
      std::uint64_t frameBytes = 0;
      for (const Site& site : sites) {
        std::uint64_t bytes = 2 * kWordBytes;
        for (const Value* value : site.kept) bytes += bytesOf(value, module.getDataLayout());
        frameBytes = std::max(frameBytes, alignTo(bytes, kStackAlignment));
      }
      for (const Site& site : sites) pushAround(site, frameBytes, stackPointer);
    }
    return PreservedAnalyses::none();
  }
  static bool isRequired() { return true; }
};

}  // namespace

extern "C" PassPluginLibraryInfo llvmGetPassPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, "stack-frames", "1", [](PassBuilder& builder) {
            builder.registerOptimizerLastEPCallback(
                [](ModulePassManager& passes, auto...) { passes.addPass(StackFrames()); });
          }};
}
