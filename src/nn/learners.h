#pragma once

#include "base/archive.h"
#include "component/component.h"
#include "nn/sequences.h"

namespace graft::core {

// The two kinds of part that `NetworkTrainer` trains together. A batch is a list of indices of training
// sentences. In its matrices a sentence has a row for each word, and one row before and one after them.

class NetworkPart {
 public:
  virtual ~NetworkPart() = default;

  // Moves the weights against the gradient, and clears it. `keep` is the share that weight decay leaves.
  virtual void step(float rate, float keep) = 0;
  // The component that has the weights as they are now.
  virtual std::shared_ptr<const Component> compile() const = 0;
  virtual void transfer(Archive& archive) = 0;
};

class EncoderLearner : public NetworkPart {
 public:
  virtual int output_size() const = 0;
  // Gives the tables of its inputs their random start. The trainer calls it once, after every layer has had
  // its own, so that the size of the vocabulary does not change how the layers start.
  virtual void initialise_inputs() = 0;

  // Encodes the batch, and sets `output_gradient` to zeros for the heads to add to.
  virtual const Matrix& forward(gsl::span<const int> batch, const Sequences& sequences, float dropout) = 0;
  virtual Matrix& output_gradient() = 0;
  virtual void backward(const Sequences& sequences) = 0;
};

class HeadLearner : public NetworkPart {
 public:
  // Gives the head's loss on the batch, and adds to the gradients of its weights and of the encoder's output.
  virtual double learn(gsl::span<const int> batch, const Sequences& sequences, const Matrix& encoded,
                       Matrix& encoded_gradient) = 0;
};

}  // namespace graft::core
